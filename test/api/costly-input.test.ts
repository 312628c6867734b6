import { events } from '@/lib/features/events/schema';
import { limits } from '@/lib/platform/http/rate-limits';
import { loadEventPage } from '@/lib/screens/events/event-page';
import { atomFeed } from '@/lib/screens/feeds/atom';
import { siteCalendar } from '@/lib/screens/feeds/calendars';
import { feedLimits } from '@/lib/screens/feeds/limits';
import { serveApi } from '@/test/support/api';
import { costlyTexts } from '@/test/support/costly-texts';

const site = serveApi();
const description = costlyTexts['tables with short rows'];
const event = { title: 'Fair', start: '2031-03-18T19:00', timeZone: 'UTC' };
let organiser;
beforeAll(async () => (organiser = await site.organiser()));

describe('a description that is too complex to show', () => {
  test.each([
    ['/api/events', event],
    ['/api/events', { ...event, repeat: 'FREQ=DAILY;COUNT=2' }],
    ['/api/previews/description', {}],
  ])('is refused by %s with %j', async (path, fields) => {
    const { status, json } = await organiser.post(path, { ...fields, description });
    expect([status, json.error.fields.description]).toEqual([422, expect.stringMatching(/tables/)]);
  });

  test('that is already stored shows as typed, and the event can still be edited', async () => {
    const { slug } = await organiser.createEvent();
    const stored = { description: description.trim() };
    expect((await organiser.patch(`/api/events/${slug}`, stored)).status).toBe(422);
    await events.updateOne({ slug }, { $set: stored });
    const page = await loadEventPage(await events.findOne({ slug }), 'en');
    expect(page.event.descriptionHtml).toMatch(/^<p>a\|a\|/);

    const edit = await organiser.patch(`/api/events/${slug}`, { ...stored, title: 'Renamed' });
    expect(edit.json.event.title).toBe('Renamed');
  });
});

test('a long event has few index entries, and is listed on exactly its days', async () => {
  const span = { title: 'Exhibition', start: '2033-01-10', end: '2033-12-20', timeZone: 'UTC' };
  const [{ slug }, older] = [await organiser.createEvent(span), await organiser.createEvent(span)];
  expect((await events.findOne({ slug })).days.length).toBeLessThan(14);
  // The first release listed every day.
  const days = Array.from({ length: 346 }, (_, n) => Date.parse(span.start) / 86_400_000 + n);
  await events.updateOne({ slug: older.slug }, { $set: { days } });

  const counts = [];
  for (const day of ['01-09', '01-10', '01-11', '02-14', '07-01', '12-20', '12-21']) {
    const path = `/api/events?from=2033-${day}&to=2033-${day}&limit=1`;
    counts.push((await site.visitor().all(path, 'events')).length);
  }
  expect(counts).toEqual([0, 2, 2, 2, 2, 2, 0]);
});

test('a feed shortens long descriptions once it has had its fill of them', async () => {
  jest.replaceProperty(feedLimits, 'calendarCharacters', 50_000);
  jest.replaceProperty(feedLimits, 'atomCharacters', 50_000);
  const long = `${'Words '.repeat(3000)}\n\nLast.`;
  const repeat = 'FREQ=DAILY;COUNT=6';
  await organiser.post('/api/events', { ...event, description: long, repeat });
  await organiser.createEvent({ ...event, start: '2032-01-01', description: 'Brief. Last.' });
  await events.deleteMany({ title: 'Renamed' });

  for (const feed of [await siteCalendar(), await atomFeed('en')]) {
    const text = feed.replaceAll('\r\n ', '');
    expect([text.match(/Last\./g).length, text.match(/…/g).length]).toEqual([3, 4]);
  }
});

test("each date of a series counts against its owner's limit", async () => {
  const owner = await site.organiser();
  jest.replaceProperty(limits.seriesDates, 'max', 5);
  const statuses = [];
  for (const count of [3, 2, 2]) {
    const fields = { ...event, repeat: `FREQ=DAILY;COUNT=${count}` };
    statuses.push((await owner.post('/api/events', fields)).status);
  }
  expect(statuses).toEqual([201, 201, 429]);
});

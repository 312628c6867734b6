import ICAL from 'ical.js';
import { serveApi } from '@/test/support/api';
import { inDays } from '@/test/support/client';

const site = serveApi();
const feed = async (path) => (await site.visitor().get(`/api/feeds/${path}`)).text;
const calendarAt = async (path) => new ICAL.Component(ICAL.parse(await feed(path)));

test('an empty calendar has the one component that RFC 5545 requires, and no event', async () => {
  const components = (await calendarAt('calendar')).getAllSubcomponents();
  expect(components.map(({ name }) => name)).toEqual(['vtimezone']);
});

test('an empty Atom feed is dated today', async () => {
  expect(await feed('atom')).toContain(`<updated>${inDays(0)}T00:00:00Z</updated>`);
});

test('an event that ends when it starts has no DTEND, and so lasts no time', async () => {
  const start = `${inDays(5)}T18:00`;
  const { slug } = await (await site.organiser()).createEvent({ start, end: start });
  for (const path of [`events/${slug}`, 'calendar']) {
    const [entry, ...others] = (await calendarAt(path)).getAllSubcomponents();
    expect([entry.hasProperty('dtend'), others]).toEqual([false, []]);
    expect(new ICAL.Event(entry).duration.toSeconds()).toBe(0);
  }
});

import { eventDocument } from '@/test/support/event-document';
import { calendarLinksOf } from './links';

const queryOf = (url) => Object.fromEntries(new URL(url).searchParams);

test('a timed event is handed over as instants, with its text intact and without its online link', () => {
  const title = 'C++ & you?';
  const links = calendarLinksOf(
    eventDocument({ title, end: '2027-07-14T21:00', onlineUrl: 'https://example.org/secret' }),
  );
  expect(queryOf(links.google)).toMatchObject({
    text: title,
    dates: '20270714T163000Z/20270714T190000Z',
  });
  expect(queryOf(links.outlook)).toMatchObject({
    subject: title,
    startdt: '2027-07-14T16:30:00Z',
    allday: 'false',
  });
  expect(JSON.stringify(links)).not.toContain('secret');
});

test('an all-day event ends on the day after its last', () => {
  const links = calendarLinksOf(eventDocument({ start: '2027-12-30', end: '2027-12-31' }));
  expect(queryOf(links.google).dates).toBe('20271230/20280101');
  expect(queryOf(links.outlook)).toMatchObject({ enddt: '2028-01-01', allday: 'true' });
});

import { routeReport } from '@/test/support/route-report';
import { compare } from './compare';
import { printChanges } from './print';

test('a comparison lists what has changed, and passes over a few bytes', () => {
  const changes = compare(
    ['/same', '/grown', '/switched', '/gone'].map((route) => routeReport(route)),
    [
      routeReport('/same', { firstLoadJs: 100_020 }),
      routeReport('/grown', { firstLoadJs: 102_500 }),
      routeReport('/switched', { strategy: 'ssg' }),
      routeReport('/new'),
    ],
  );
  expect(printChanges(changes, 'markdown').split('\n')).toEqual([
    '| Route       | Change        | Before   | After    |      By |',
    '| ----------- | ------------- | -------- | -------- | ------: |',
    '| `/grown`    | First-load JS | 100.0 kB | 102.5 kB | +2500 B |',
    '| `/switched` | Strategy      | ssr      | ssg      |         |',
    '| `/new`      | added         |          | ssr      |         |',
    '| `/gone`     | removed       | ssr      |          |         |',
  ]);
});

test('a size that only one report could tell is no change', () => {
  const measured = { html: 4000, measured: { status: 200 } };
  const unknown = { firstLoadJs: null, unknown: ['firstLoadJs'] };
  const before = [routeReport('/a'), routeReport('/b', unknown), routeReport('/c', measured)];
  const after = ['/a', '/b', '/c'].map((route) => routeReport(route, { ...measured, html: 5000 }));
  expect(compare(before, after)).toEqual([
    { route: '/c', what: 'html', before: 4000, after: 5000 },
  ]);
});

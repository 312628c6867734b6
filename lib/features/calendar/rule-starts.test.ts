import fc from 'fast-check';
import { RRuleTemporal } from 'rrule-temporal';
import { DAY } from '@/lib/platform/time/clock-time';
import { joinRule, splitRule, weekdays } from './rule-parts';
import { startsOf } from './rule-starts';

const listOf = (...items) =>
  fc.array(fc.constantFrom(...items), { minLength: 1, maxLength: 4 }).map(String);
const days = listOf(...weekdays);
const countedDays = listOf('1MO', '2TU', '-1FR', '5SU', '-2WE');
const monthDays = listOf(1, 13, 29, 31, -1, -3);
const anywhere = {
  INTERVAL: fc.constantFrom('1', '2', '3'),
  COUNT: fc.constantFrom('1', '4', '30'),
  WKST: fc.constantFrom(...weekdays),
  BYDAY: days,
  BYMONTH: listOf(1, 2, 3, 6, 12),
  BYHOUR: listOf(0, 9, 23),
  BYMINUTE: listOf(0, 30, 59),
  BYSETPOS: listOf(1, 2, -1, -2),
};

/** The parts that RFC 5545 allows with a frequency, and how many days to compare. */
const kinds = [
  ['YEARLY', 1500, { BYDAY: fc.oneof(days, countedDays), BYMONTHDAY: monthDays }],
  ['YEARLY', 1500, { BYYEARDAY: listOf(1, 60, 366, -1), BYWEEKNO: listOf(1, 20, 53, -1) }],
  ['MONTHLY', 500, { BYDAY: fc.oneof(days, countedDays), BYMONTHDAY: monthDays }],
  ['WEEKLY', 150, {}],
  ['DAILY', 60, { BYMONTHDAY: monthDays }],
  ['HOURLY', 3, {}],
  ['MINUTELY', 0.2, {}],
] as const;

test.each(kinds)('%s rules give what another implementation gives', (FREQ, length, parts) => {
  const all = Object.entries({ ...anywhere, ...parts });
  const rules = fc
    .subarray(all, { maxLength: 4 })
    .chain((some) => fc.record({ FREQ: fc.constant(FREQ), ...Object.fromEntries(some) }));

  const agrees = fc.property(rules, fc.nat(350), fc.boolean(), (rule, day, skipsAhead) => {
    const start = Date.UTC(2027, 0, 5 + day, 9, 30);
    const [from, to] = [start + (skipsAhead ? length / 2 : 0) * DAY, start + length * DAY];
    const first = new Date(start).toISOString().replace(/[-:]|\.\d+/g, '');
    const other = new RRuleTemporal({ rruleString: `DTSTART:${first}\nRRULE:${joinRule(rule)}` });
    // Asked for its first dates, it would search for ever where there are none.
    fc.pre(!rule.COUNT || !startsOf(rule, start, [start, to]).next().done);
    expect([...startsOf(rule, start, [from, to])]).toEqual(
      other.between(new Date(from), new Date(to), true).map((date) => date.epochMilliseconds),
    );
  });
  fc.assert(agrees, { seed: 5545, numRuns: 60 });
});

test('the search begins at the window, however long ago the rule began, and ends with it', () => {
  const rule = Object.fromEntries(splitRule('FREQ=DAILY;BYDAY=MO;BYSETPOS=2'));
  let steps = 0;
  const window: [number, number] = [Date.UTC(2027, 0), Date.UTC(2027, 1)];
  expect([...startsOf(rule, Date.UTC(1601, 0), window, (more) => (steps += more))]).toEqual([]);
  expect(steps).toBeLessThan(1000);
});

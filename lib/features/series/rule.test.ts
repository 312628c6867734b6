import fc from 'fast-check';
import { joinRule, weekdays } from '@/lib/features/calendar/rule-parts';
import { isRefusal } from '@/lib/platform/http/refusal';
import { callsDuring } from '@/test/support/work';
import { datesOf } from './rule';

/** A walk through every day up to the year 2999 takes fewer. */
const MAX_CALLS = 10_000_000;

/** The dates, or the code with which the rule is refused. */
function outcomeOf(repeat: string, start = '2031-03-18') {
  try {
    return datesOf({ repeat, start, timeZone: 'UTC' });
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return error.details.fields.repeat.code;
  }
}

test.each([
  `FREQ=WEEKLY;BYDAY=${weekdays};BYSETPOS=8`,
  `FREQ=MONTHLY;BYDAY=${weekdays};BYMONTH=2;BYSETPOS=30;COUNT=2`,
  'FREQ=YEARLY;BYDAY=1MO;BYMONTHDAY=20;UNTIL=20400101',
  'FREQ=DAILY;INTERVAL=7;BYDAY=WE',
])('%s is refused after a short search', async (repeat) => {
  expect(await callsDuring(() => outcomeOf(repeat))).toBeLessThan(MAX_CALLS / 2);
  expect(outcomeOf(repeat)).toBe('rule_never');
});

test('a rule whose dates are decades apart is still followed', () => {
  expect(outcomeOf('FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=29;BYDAY=SU;COUNT=3', '2032-02-29')).toEqual([
    '2032-02-29',
    '2060-02-29',
    '2088-02-29',
  ]);
});

test('no rule takes long to expand or to refuse', async () => {
  const listOf = (...items) => fc.subarray(items, { minLength: 1 }).map(String);
  const parts = {
    FREQ: fc.constantFrom('DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'),
    INTERVAL: fc.constantFrom('1', '7', '99'),
    COUNT: fc.constantFrom('2', '1000', '999999999'),
    BYDAY: listOf(...weekdays, '5MO', '-5SU'),
    BYMONTH: listOf(2, 4, 12),
    BYMONTHDAY: listOf(1, 29, 31, -31),
    BYSETPOS: listOf(1, 8, 31, -31),
  };
  const isQuick = fc.asyncProperty(fc.record(parts, { requiredKeys: ['FREQ'] }), async (rule) => {
    expect(await callsDuring(() => outcomeOf(joinRule(rule)))).toBeLessThan(MAX_CALLS);
  });
  await fc.assert(isQuick, { seed: 14, numRuns: 12 });
});

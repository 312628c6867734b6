import { joinRule, weekdays, type Rule } from '@/lib/features/calendar/rule-parts';
import { addDays, daysBetween } from '@/lib/platform/time/clock-time';
import { dateOfUntil, parseRepeat } from './rule';

const LONGEST_MONTH = 31;

/** A day of the month, where -1 is the last, after a move; and by how many months that takes it. */
function movedDayOfMonth(day: number, days: number): { day: number; months: number } {
  // Counted from the nearest 1st, on which this is 0.
  const from1st = (day > 0 ? day - 1 : day) + days;
  const rest = from1st % LONGEST_MONTH;
  const months = Math.floor(from1st / LONGEST_MONTH) + (day > 0 ? 0 : 1);
  return { day: rest < 0 ? rest : rest + 1, months };
}

function movedDaysOfMonth({ BYMONTHDAY = '', BYMONTH }: Rule, days: number): Rule {
  const moved = BYMONTHDAY.split(',').map((day) => movedDayOfMonth(Number(day), days));
  const [months = 0, ...others] = new Set(moved.map((each) => each.months));
  const movedMonth = (month: string) => ((((Number(month) - 1 + months) % 12) + 12) % 12) + 1;
  return {
    BYMONTHDAY: moved.map(({ day }) => day).join(),
    ...(BYMONTH && others.length === 0 && { BYMONTH: BYMONTH.split(',').map(movedMonth).join() }),
  };
}

/**
 * How a daily or weekly rule reads once its dates have moved by the days between two dates. If it
 * names months or days of the month, this may differ from the moved dates where a month ends.
 */
export function ruleMovedBy(repeat: string, from: string, to: string): string {
  const days = daysBetween(from, to);
  if (days === 0) return repeat;
  const rule = parseRepeat(repeat);
  const moved = (names: string) =>
    names.replace(/[A-Z]{2}/g, (name) => weekdays.at((weekdays.indexOf(name) + days) % 7) ?? name);
  if (rule.BYDAY) rule.BYDAY = moved(rule.BYDAY);
  if (rule.BYMONTHDAY) Object.assign(rule, movedDaysOfMonth(rule, days));
  // Where weeks are skipped, the days that shared a week must still share one.
  if (rule.WKST || (Number(rule.INTERVAL) > 1 && rule.BYDAY?.includes(',')))
    rule.WKST = moved(rule.WKST ?? 'MO');
  if (rule.UNTIL)
    rule.UNTIL = addDays(dateOfUntil(rule.UNTIL), days).replaceAll('-', '') + rule.UNTIL.slice(8);
  return joinRule(rule);
}

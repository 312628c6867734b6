import { RRuleTemporal } from 'rrule-temporal';
import { joinRule, type Rule } from '@/lib/features/calendar/rule-parts';
import { DAY } from '@/lib/platform/time/clock-time';
import type { Wall } from './times';

// RFC 7529: rules in the Chinese, Hebrew or Indian calendar, and rules that move a missing day.

const caps = { maxIterations: 3000, maxCandidateEvaluations: 3000 };
const STEPS_PER_CANDIDATE = 5000;
const daysIn: Record<string, number> = { YEARLY: 366, MONTHLY: 31, WEEKLY: 7, DAILY: 1 };

/** Days and weeks are the same in every calendar. */
export function needsScale({ RSCALE = 'GREGORIAN', SKIP = 'OMIT', ...rule }: Rule): boolean {
  const namesMonths = /^(YEAR|MONTH)/.test(rule.FREQ ?? '') || rule.BYMONTH || rule.BYMONTHDAY;
  return Boolean(namesMonths || rule.BYYEARDAY) && (RSCALE !== 'GREGORIAN' || SKIP !== 'OMIT');
}

/** The library cannot report its work, so that is estimated beforehand. */
function stepsOf(rule: Rule, start: Wall, [from, to]: [Wall, Wall]): number {
  const { FREQ = '', COUNT, BYDAY, BYYEARDAY, BYWEEKNO, BYMONTH, BYMONTHDAY } = rule;
  const sizeOf = (list = '') => list.split(',').length;
  const days = daysIn[FREQ] ?? 1 / (24 * 60);
  const first = FREQ === 'YEARLY' && !COUNT ? Math.max(from, start) : start;
  const periods = 1 + (to - first) / DAY / days / Number(rule.INTERVAL ?? 1);
  const dates = BYDAY || BYYEARDAY || BYWEEKNO ? days : sizeOf(BYMONTH) * sizeOf(BYMONTHDAY);
  const candidates = periods * Math.max(dates, 1) * sizeOf(rule.BYHOUR) * sizeOf(rule.BYMINUTE);
  return Math.min(candidates, caps.maxCandidateEvaluations) * STEPS_PER_CANDIDATE;
}

/** Throws an error that names a maximum if there are too many candidates to go through. */
export function scaledStarts(
  rule: Rule,
  start: Wall,
  window: [Wall, Wall],
  spend: (steps: number) => void,
): Wall[] {
  spend(stepsOf(rule, start, window));
  const first = new Date(start).toISOString().replace(/[-:]|\.\d+/g, '');
  const rruleString = `DTSTART:${first}\nRRULE:${joinRule(rule)}`;
  return new RRuleTemporal({ rruleString, ...caps })
    .between(new Date(window[0]), new Date(window[1]), true)
    .map((date) => date.epochMilliseconds);
}

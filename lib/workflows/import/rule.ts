import { joinRule, partShapes, splitRule, type Rule } from '@/lib/features/calendar/rule-parts';
import { startsOf } from '@/lib/features/calendar/rule-starts';
import { isRefusal } from '@/lib/platform/http/refusal';
import { DAY } from '@/lib/platform/time/clock-time';
import { importLimits } from './limits';
import { badEntry, excerpt, type Note } from './problems';
import type { Reading } from './reading';
import { needsScale, scaledStarts } from './rule-scales';
import { clockTimeOf, dateOf, wallOf, type Wall } from './times';

/** Enough to count every day of three centuries. */
const MAX_RULE_STEPS = 3_000_000;
/** Long enough for a 29 February to come round. */
const SEARCHED_DAYS = 9 * 366;

const badRule = (text: string) => badEntry('import_bad_rule', { value: excerpt(text) });

/** Spaces, escapes, empty parts and vendors' own parts are passed over. */
export function parseRule(text: string): Rule {
  const rule: Rule = {};
  if (text.length > 2000) throw badRule(text);
  for (const [name, value] of splitRule(text.replace(/[\s\\]/g, ''))) {
    if (name.startsWith('X-') || (partShapes.has(name) && !value)) continue;
    if (!partShapes.get(name)?.test(value)) throw badRule(text);
    rule[name] = value;
  }
  if (!rule.FREQ || (rule.SKIP && !rule.RSCALE)) throw badRule(text);
  return rule;
}

/**
 * What a rule yields between two clock times, inclusive, and at most one more than a series may
 * have. It is worked out in clock time, so 18:00 stays 18:00 all year. UNTIL is the caller's job.
 */
export function expand(
  rule: Rule,
  start: Wall,
  [from, to]: [Wall, Wall],
  { budget }: Reading,
): Wall[] {
  if (to < from || to < start) return [];
  const { UNTIL, ...endless } = rule;
  const tooDense = () => badEntry('import_rule_too_dense', { max: importLimits.occurrences });
  if (rule.FREQ === 'SECONDLY') throw tooDense();

  let steps = 0;
  function spend(more: number) {
    budget.spend(more);
    if ((steps += more) > MAX_RULE_STEPS) throw tooDense();
  }

  const found: Wall[] = [];
  try {
    const starts = needsScale(rule)
      ? scaledStarts(endless, start, [from, to], budget.spend)
      : startsOf(endless, start, [from, to], spend);
    for (const wall of starts) if (found.push(wall) > importLimits.occurrences) break;
    return found;
  } catch (error) {
    if (isRefusal(error)) throw error;
    throw /maximum/i.test(String(error)) ? tooDense() : badRule(joinRule(rule));
  }
}

/** The clock times between which series are expanded. */
export function windowOf({ options }: Reading): [Wall, Wall] {
  return [wallOf(options.from), wallOf(options.until) + DAY - 1];
}

/** The starts of a series within the window. Its own start is the first, whatever the rule says. */
export function seriesStarts(rule: Rule, start: Wall, until: Wall, reading: Reading, note: Note) {
  const [from, to] = windowOf(reading);
  const own = start >= from && start <= to ? [start] : [];
  const fitsRule = expand(rule, start, [start, start], reading).length > 0;
  if (!fitsRule && rule.COUNT === '1') return own;

  const rest = !fitsRule && rule.COUNT ? { ...rule, COUNT: String(Number(rule.COUNT) - 1) } : rule;
  const found = expand(rest, start, [from, Math.min(to, until)], reading);
  if (!fitsRule && found.length === 0) {
    const ever = expand(
      rule,
      start,
      [start, Math.min(start + SEARCHED_DAYS * DAY, until)],
      reading,
    );
    if (ever.length === 0) note('import_rule_never', { value: excerpt(joinRule(rule)) });
  }
  return [...own, ...found.filter((wall) => wall !== start)];
}

/** Sorts the starts of a series, keeps as many as it may have, and remarks on any more. */
export function withinLimit(starts: Iterable<Wall>, note: Note): Wall[] {
  const sorted = [...new Set(starts)].sort((a, b) => a - b);
  const max = importLimits.occurrences;
  const last = sorted[max - 1];
  if (last !== undefined && sorted.length > max)
    note('import_series_cut', { max, last: dateOf(last) });
  return sorted.slice(0, max);
}

/** Names an occurrence by its day, so that it is still the same one when the series changes its hour. */
export function occurrenceNames(starts: Wall[]): (start: Wall) => string {
  const isDaily = new Set(starts.map(dateOf)).size === new Set(starts).size;
  return isDaily ? dateOf : clockTimeOf;
}

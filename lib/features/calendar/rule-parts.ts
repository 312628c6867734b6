/** The parts of an RRULE value, by name. */
export type Rule = Record<string, string>;

export const weekdays = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];

export const listOf = (item: string) => new RegExp(`^(${item})(,(${item}))*$`);
const weekday = weekdays.join('|');
const dayOfYear = '[+-]?(0*[1-9]\\d?|[12]\\d\\d|3[0-5]\\d|36[0-6])';
const week = '[+-]?(0?[1-9]|[1-4]\\d|5[0-3])';

/** rrule-temporal ignores a value that is out of range, which would change the rule's meaning. */
export const partShapes = new Map([
  ['FREQ', /^(YEAR|MONTH|WEEK|DAI|HOUR|MINUTE|SECOND)LY$/],
  ['INTERVAL', /^[1-9]\d{0,5}$/],
  ['COUNT', /^[1-9]\d{0,14}$/],
  ['UNTIL', /^[\dTZ:-]+$/],
  ['WKST', listOf(weekday)],
  ['BYDAY', listOf(`(${week})?(${weekday})`)],
  ['BYMONTH', listOf('0?[1-9]|1[0-2]')],
  ['BYMONTHDAY', listOf('[+-]?(0?[1-9]|[12]\\d|3[01])')],
  ['BYYEARDAY', listOf(dayOfYear)],
  ['BYSETPOS', listOf(dayOfYear)],
  ['BYWEEKNO', listOf(week)],
  ['BYHOUR', listOf('[01]?\\d|2[0-3]')],
  ['BYMINUTE', listOf('[0-5]?\\d')],
  ['BYSECOND', /^[0-5]?\d$/],
  ['RSCALE', /^[A-Z]+$/],
  ['SKIP', /^(OMIT|BACKWARD|FORWARD)$/],
]);

/** The names and values, in upper case and unchecked. */
export function splitRule(text: string): [name: string, value: string][] {
  const parts = text
    .toUpperCase()
    .replace(/^RRULE:/, '')
    .split(';');
  return parts.filter(Boolean).map((part) => {
    const [name = '', value = ''] = part.split('=');
    return [name, value];
  });
}

export function joinRule(rule: Rule): string {
  return Object.entries(rule)
    .map((part) => part.join('='))
    .join(';');
}

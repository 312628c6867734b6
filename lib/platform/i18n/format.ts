import type { Locale } from '@/lib/platform/i18n/locales';

/** An ICU message as icu-minify compiles it. `0` is the `#` in a plural. */
export type Message = string | (string | 0 | Argument)[];
/** `{name}`, or with branches a select (1) or a plural (2). */
type Argument = [name: string, kind?: 1 | 2, branches?: Record<string, Message | 0>];

export type Values = Record<string, string | number>;
export type Translate<Messages> = (key: keyof Messages & string, values?: Values) => string;

/**
 * Shows the part of ICU that the catalogues may use. icu-minify's own formatter also knows dates
 * and tags, which visitors would download for nothing, and it does not group digits in `{name}`.
 */
export function translate<Messages extends Record<string, Message>>(
  locale: Locale,
  messages: Messages,
): Translate<Messages> {
  // Small whole numbers read alike in every language, and `Intl` is slow to start on a phone.
  const show = (value: string | number) =>
    typeof value === 'string' || (Number.isInteger(value) && Math.abs(value) < 1000)
      ? value
      : value.toLocaleString(locale);

  const format = (message: Message | 0, values: Values, count: string | number): string =>
    [message]
      .flat()
      .map((part) => {
        if (!Array.isArray(part)) return part === 0 ? show(count) : part;
        const [name, kind, branches] = part;
        const value = values[name] ?? `{${name}}`;
        if (!branches) return show(value);
        const choices =
          kind === 1 ? [value] : [`=${value}`, new Intl.PluralRules(locale).select(+value)];
        const choice = choices.find((each) => Object.hasOwn(branches, each)) ?? 'other';
        return format(branches[choice] ?? '', values, kind === 1 ? count : value);
      })
      .join('');

  return (key, values = {}) => format(messages[key] ?? key, values, '#');
}

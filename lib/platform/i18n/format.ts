import type { Locale } from '@/lib/platform/i18n/locales';

/** Text with `{name}` placeholders. The pair is chosen by `count`. */
export type Message = string | { one: string; other: string };
export type Values = Record<string, string | number>;
export type Translate<Messages> = (key: keyof Messages & string, values?: Values) => string;

/** Kept this small on purpose: an ICU formatter would not fit the visitors' JavaScript budget. */
export function translate<Messages extends Record<string, Message>>(
  locale: Locale,
  messages: Messages,
): Translate<Messages> {
  return (key, values = {}) => {
    const message: Message = messages[key] ?? key;
    const text =
      typeof message === 'string' ? message : message[values.count === 1 ? 'one' : 'other'];
    return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
      const value = values[name] ?? placeholder;
      // Small whole numbers read alike in every language, and `Intl` is slow to start on a phone.
      const isPlain =
        typeof value === 'string' || (Number.isInteger(value) && Math.abs(value) < 1000);
      return isPlain ? String(value) : value.toLocaleString(locale);
    });
  };
}

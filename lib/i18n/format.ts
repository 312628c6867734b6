import type { Locale } from '@/lib/i18n/locales';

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
      return typeof value === 'number' ? value.toLocaleString(locale) : value;
    });
  };
}

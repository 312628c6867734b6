import { catalogues } from '@/data/messages/catalogues';
import { translate, type Translate } from './format';
import type { Locale } from './locales';

export type Namespace = keyof typeof catalogues;
export type Messages = { [N in Namespace]: (typeof catalogues)[N]['en'] };

/** The props that carry a page's messages: its own namespaces and the layout's, in one language. */
export function messagesFor(locale: Locale, namespaces: Namespace[]): Partial<Messages> {
  const names: Namespace[] = ['layout', ...namespaces];
  return Object.fromEntries(names.map((name) => [name, catalogues[name][locale]]));
}

/** For text that is written on the server, such as errors and mail. */
export function translator<N extends Namespace>(
  locale: Locale,
  namespace: N,
): Translate<Messages[N]> {
  return translate(locale, catalogues[namespace][locale] as Messages[N]);
}

import { catalogues as compiled, type Keys } from '@/.messages';
import { translate, type Message, type Translate } from './format';
import type { Locale } from './locales';

export type Namespace = keyof Keys;
export type Messages = { [N in Namespace]: Record<Keys[N], Message> };

/** Every message of every language, with English wherever a translation is missing. */
export const catalogues: Record<Locale, Messages> = compiled;

/** The props that carry a page's messages: its own namespaces and the layout's, in one language. */
export function messagesFor(locale: Locale, namespaces: Namespace[]): Partial<Messages> {
  const names: Namespace[] = ['layout', ...namespaces];
  return Object.fromEntries(names.map((name) => [name, catalogues[locale][name]]));
}

/** For text that is written on the server, such as errors and mail. */
export function translator<N extends Namespace>(
  locale: Locale,
  namespace: N,
): Translate<Messages[N]> {
  return translate(locale, catalogues[locale][namespace]);
}

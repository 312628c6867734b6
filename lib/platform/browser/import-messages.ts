import type { Locale } from '@/lib/platform/i18n/locales';
import type { Messages, Namespace } from '@/lib/platform/i18n/messages';

type Loaders = { [N in Namespace]?: Record<Locale, () => Promise<{ default: object }>> };
export type ImportMessages = (locale: Locale) => Promise<Partial<Messages>>;

/**
 * For a page that is rendered without props, with namespaces from `@/.messages/`. Each language
 * keeps one promise, because React's `use` must be given the same one on every render.
 */
export function importMessages(loaders: Loaders): ImportMessages {
  const promises: { [L in Locale]?: ReturnType<ImportMessages> } = {};
  return (locale) =>
    (promises[locale] ??= Promise.all(
      Object.entries(loaders).map(async ([name, load]) => [name, (await load[locale]()).default]),
    ).then(Object.fromEntries));
}

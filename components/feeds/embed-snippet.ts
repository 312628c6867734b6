import { withQuery } from '@/lib/features/events/paths';
import { localPath, toLocale } from '@/lib/platform/i18n/locales';

/** The fields of the builder. */
export type Choices = Record<
  'source' | 'topic' | 'organiser' | 'view' | 'limit' | 'theme' | 'locale',
  string
>;

/** In pixels. A frame cannot grow with its content unless the host page runs a script. */
const HEIGHT = { month: 640, aroundList: 110, event: 68 };

export function embedOf({ source, topic, organiser, view, limit, theme, locale }: Choices) {
  const isMonth = view === 'month';
  const query = {
    topic: source === 'topic' ? topic : null,
    // People paste the whole address of the organiser's page, too.
    organiser: source === 'organiser' ? organiser.trim().split('/').findLast(Boolean) : null,
    ...(isMonth ? { view } : { limit }),
    theme: theme === 'auto' ? null : theme,
  };
  return {
    path: localPath(toLocale(locale), withQuery('/embed', query)),
    height: isMonth ? HEIGHT.month : HEIGHT.aroundList + HEIGHT.event * Number(limit),
  };
}

const attribute = (text: string) =>
  text.replace(/[&"<>]/g, (sign) => (sign === '&' ? '&amp;' : `&#${sign.charCodeAt(0)};`));

export const snippetOf = (url: string, title: string, height: number) =>
  `<iframe src="${attribute(url)}" title="${attribute(title)}" width="100%" height="${height}" style="border:0" loading="lazy"></iframe>`;

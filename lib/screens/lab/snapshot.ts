import { labDraft, labEvents } from '@/data/lab-events';
import type { Locale } from '@/lib/platform/i18n/locales';

/** What a new database holds, and so what a build shows without reading one. */
export const FIRST_VERSION = 1;

const LIST_LENGTH = 3;

export type Renderer = 'build' | 'cache' | 'onDemand' | 'request' | 'browser';

interface Rendering {
  version: number;
  locale: Locale;
  by: Renderer;
  at?: string;
  withDraft?: boolean;
}

type Texts = typeof labDraft.en;
const inLanguage = (event: { en: Texts } & { [L in Locale]?: Texts }, locale: Locale) =>
  event[locale] ?? event.en;

/** The lab's list at one version. Each version moves it on by one event. */
export function snapshotOf({ version, locale, by, at, withDraft }: Rendering) {
  const first = (version - FIRST_VERSION) % labEvents.length;
  const published = [...labEvents, ...labEvents].slice(first, first + LIST_LENGTH);
  return {
    version,
    renderedBy: by,
    renderedAt: at ?? new Date().toISOString(),
    events: (withDraft ? [labDraft, ...published] : published).map((event) => ({
      ...inLanguage(event, locale),
      cover: `/lab/${event.cover}.png`,
      draft: event === labDraft,
    })),
  };
}
export type Snapshot = ReturnType<typeof snapshotOf>;

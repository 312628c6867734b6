import type { Locale } from '@/lib/platform/i18n/locales';
import { partsOf } from './browse';
import { toCard, toCardPage } from './cards';
import type { EventSearch } from './schema';

type Selection = Pick<EventSearch, 'limit' | 'topic' | 'organiser'>;

/**
 * For a list with a fixed number of places: what starts next, and up to `runningLimit` events that
 * are still running. Exhibitions that open together get a quarter of the places, and any spare ones.
 */
export async function nextUp(selection: Selection, runningLimit: number, locale: Locale) {
  const { limit } = selection;
  const parts = await partsOf(selection);
  const [{ items: short }, { items: long }, running] = await Promise.all([
    parts.starting(limit, undefined, { span: { $ne: 'long' } }),
    parts.starting(limit, undefined, { span: 'long' }),
    parts.running(runningLimit),
  ]);
  const openings = long.slice(0, Math.max(limit - short.length, Math.floor(limit / 4)));
  const upcoming = [...short, ...openings].sort((a, b) => (a.order < b.order ? -1 : 1));
  return {
    upcoming: upcoming.slice(0, limit).map((event) => toCard(event, locale)),
    running: toCardPage(running, locale),
  };
}

import type { ParsedUrlQuery } from 'node:querystring';
import { z } from 'zod';
import { loadMonth, monthOfPath, thisMonth } from '@/lib/features/events/month';
import { nextUp } from '@/lib/features/events/next-up';
import { withQuery } from '@/lib/features/events/paths';
import { eventSearch, type EventSearch } from '@/lib/features/events/schema';
import { wholeNumber } from '@/lib/platform/http/fields';
import type { Locale } from '@/lib/platform/i18n/locales';
import { feedLimits } from './limits';

// This page is part of someone else's site, so a bad `limit` or `theme` falls back to its default.
const embedQuery = eventSearch.pick({ topic: true, organiser: true }).extend({
  limit: wholeNumber(1, Number.MAX_SAFE_INTEGER)
    .transform((limit) => Math.min(limit, feedLimits.embeddedEvents))
    .catch(5),
  theme: z.enum(['auto', 'light', 'dark']).catch('auto'),
  view: z.enum(['list', 'month']).catch('list'),
  /** Such as `2027-3`. */
  month: z.string().catch(''),
});

/** `limit` counts both parts. What is still running gets a third of the places, and any spare ones. */
async function loadList(selection: EventSearch, locale: Locale) {
  const { limit } = selection;
  const { upcoming, running } = await nextUp(selection, limit, locale);
  const shown = running.events.slice(0, Math.max(limit - upcoming.length, Math.floor(limit / 3)));
  return { events: upcoming.slice(0, limit - shown.length), running: shown };
}

/** Null if the topic or the organiser in the query is malformed. */
export async function loadEmbedPage(query: ParsedUrlQuery, locale: Locale) {
  const { data } = embedQuery.safeParse(query);
  if (!data) return null;
  const { theme, limit, view, month, ...filter } = data;
  const firstDay = view === 'month' && (monthOfPath(month.split('-')) ?? (await thisMonth()));
  return {
    theme,
    scope: { topic: filter.topic ?? null, organiser: filter.organiser ?? null },
    ...(firstDay ? { events: [], running: [] } : await loadList({ ...filter, limit }, locale)),
    month: firstDay ? await loadMonth(firstDay, locale, filter) : null,
    allPath: filter.topic || filter.organiser ? withQuery('/search', filter) : '/events',
  };
}
export type EmbedPage = NonNullable<Awaited<ReturnType<typeof loadEmbedPage>>>;

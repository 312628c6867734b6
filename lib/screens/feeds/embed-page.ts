import type { ParsedUrlQuery } from 'node:querystring';
import { z } from 'zod';
import { toCard } from '@/lib/features/events/cards';
import { loadMonth, monthOfPath } from '@/lib/features/events/month';
import { withQuery } from '@/lib/features/events/paths';
import { listEvents } from '@/lib/features/events/queries';
import { eventSearch } from '@/lib/features/events/schema';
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

/** Null if the topic or the organiser in the query is malformed. */
export async function loadEmbedPage(query: ParsedUrlQuery, locale: Locale) {
  const { data } = embedQuery.safeParse(query);
  if (!data) return null;
  const { theme, limit, view, month, ...filter } = data;
  const firstDay = view === 'month' && (monthOfPath(month.split('-')) ?? monthOfPath());
  const events = firstDay ? [] : (await listEvents({ ...filter, limit })).items;
  return {
    theme,
    scope: { topic: filter.topic ?? null, organiser: filter.organiser ?? null },
    events: events.map((event) => toCard(event, locale)),
    month: firstDay ? await loadMonth(firstDay, locale, filter) : null,
    allPath: filter.topic || filter.organiser ? withQuery('/search', filter) : '/events',
  };
}
export type EmbedPage = NonNullable<Awaited<ReturnType<typeof loadEmbedPage>>>;

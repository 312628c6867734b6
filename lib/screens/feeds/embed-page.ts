import type { ParsedUrlQuery } from 'node:querystring';
import { z } from 'zod';
import { toCard } from '@/lib/features/events/cards';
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
});

/** Null if the topic or the organiser in the query is malformed. */
export async function loadEmbedPage(query: ParsedUrlQuery, locale: Locale) {
  const { data } = embedQuery.safeParse(query);
  if (!data) return null;
  const { theme, limit, ...filter } = data;
  const { items } = await listEvents({ ...filter, limit });
  return {
    theme,
    events: items.map((event) => toCard(event, locale)),
    allPath: filter.topic || filter.organiser ? withQuery('/search', filter) : '/events',
  };
}
export type EmbedPage = NonNullable<Awaited<ReturnType<typeof loadEmbedPage>>>;

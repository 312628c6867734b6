import { parse } from '@/lib/platform/http/parse';
import { describeRefusal, isRefusal, type ErrorBody } from '@/lib/platform/http/refusal';
import type { Locale } from '@/lib/platform/i18n/locales';
import { toCardPage, type CardPage } from '@/lib/features/events/cards';
import { searchQueryOf } from '@/lib/features/events/paths';
import { listEvents } from '@/lib/features/events/queries';
import { eventSearch } from '@/lib/features/events/schema';
import { popularTopics, type Topic } from '@/lib/features/events/topics';

export interface SearchPage {
  /** The query that `results` answer. */
  query: Record<string, string>;
  results: CardPage;
  /** Why the query could not be run, if so. */
  error: ErrorBody | null;
  topics: Topic[];
}

export async function loadSearchPage(
  parameters: Record<string, unknown>,
  locale: Locale,
): Promise<SearchPage> {
  const query = searchQueryOf(parameters);
  const topics = await popularTopics(40);
  try {
    const results = toCardPage(await listEvents(parse(eventSearch, query)), locale);
    return { query, topics, results, error: null };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return {
      query,
      topics,
      results: { events: [], nextCursor: null },
      error: describeRefusal(error, locale),
    };
  }
}

import { parse } from '@/lib/platform/http/parse';
import { describeRefusal, isRefusal, type ErrorBody } from '@/lib/platform/http/refusal';
import type { Locale } from '@/lib/platform/i18n/locales';
import { browse, browseQuery, type Listing } from '@/lib/features/events/browse';
import { popularTopics } from '@/lib/features/events/outlook';
import { searchQueryOf } from '@/lib/features/events/paths';
import type { Topic } from '@/lib/features/events/topics';

export interface SearchPage {
  /** The query that `results` answer. */
  query: Record<string, string>;
  results: Listing;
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
    const results = await browse(parse(browseQuery, query), locale);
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

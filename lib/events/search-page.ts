import { parse } from '@/lib/http/parse';
import { describeRefusal, isRefusal, type ErrorBody } from '@/lib/http/refusal';
import type { Locale } from '@/lib/i18n/locales';
import { toCardPage, type CardPage } from './cards';
import { searchQueryOf } from './paths';
import { listEvents } from './queries';
import { eventSearch } from './schema';
import { popularTopics, type Topic } from './topics';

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

import useSWR from 'swr';
import { getJson } from '@/lib/platform/browser/request';
import type { PublicSource } from '@/lib/workflows/sources/queries';

export const SOURCES_API = '/api/sources';

export const isBeingRead = ({ syncedAt, problem }: PublicSource) => !syncedAt && !problem;

/** The organiser's calendars, asked for again and again while a new one is being read. */
export function useSources(first: PublicSource[]) {
  const { data, mutate } = useSWR<{ sources: PublicSource[] }>(SOURCES_API, getJson, {
    fallbackData: { sources: first },
    refreshInterval: (latest) => ((latest?.sources ?? first).some(isBeingRead) ? 1000 : 0),
    dedupingInterval: 0,
  });
  return { sources: data?.sources ?? first, reload: () => mutate() };
}

import useSWR from 'swr';
import { getJson, type RequestError } from '@/lib/browser/request';
import { withQuery } from '@/lib/events/paths';
import type { DatesPreview } from '@/lib/series/queries';

export function useDatesPreview(repetition: {
  start: string;
  timeZone: string;
  repeat: string | null;
}) {
  return useSWR<DatesPreview, RequestError>(withQuery('/api/previews/dates', repetition), getJson, {
    keepPreviousData: true,
    shouldRetryOnError: false,
  });
}

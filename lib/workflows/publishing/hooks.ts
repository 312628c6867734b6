import useSWR from 'swr';
import { getJson, type RequestError } from '@/lib/platform/browser/request';
import { withQuery } from '@/lib/features/events/paths';
import type { DatesPreview } from '@/lib/workflows/publishing/series-dates';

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

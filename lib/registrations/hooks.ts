import useSWR from 'swr';
import { getJson } from '@/lib/browser/request';
import { eventApi } from '@/lib/events/paths';
import { useLocale } from '@/lib/i18n/hooks';
import type { SeatCounts } from '@/lib/registrations/availability';

/** Starts from the counts in the cached page, and keeps them current. */
export function useSeats(slug: string, rendered: SeatCounts): SeatCounts {
  const url = `${eventApi(slug)}/seats?locale=${useLocale()}`;
  return useSWR(url, getJson<SeatCounts>, { refreshInterval: 10_000 }).data ?? rendered;
}

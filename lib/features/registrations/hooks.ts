import useSWR from 'swr';
import { getJson } from '@/lib/platform/browser/request';
import { eventApi } from '@/lib/features/events/paths';
import { useLocale } from '@/lib/platform/i18n/hooks';
import type { SeatCounts } from '@/lib/features/registrations/availability';

/** Starts from the counts in the cached page, and keeps them current. */
export function useSeats(slug: string, rendered: SeatCounts): SeatCounts {
  const url = `${eventApi(slug)}/seats?locale=${useLocale()}`;
  return useSWR(url, getJson<SeatCounts>, { refreshInterval: 10_000 }).data ?? rendered;
}

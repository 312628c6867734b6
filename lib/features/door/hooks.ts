import { useState } from 'react';
import useSWR from 'swr';
import { getJson, send, type RequestError } from '@/lib/platform/browser/request';
import type { Door } from '@/lib/features/door/queries';
import type { CheckInInput, Guest } from '@/lib/features/door/schema';
import { eventApi, withQuery } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';

export type Verdict = { admitted: Guest } | { refused: string };

export function useDoor(slug: string, q: string, rendered: Door) {
  const t = useMessages('door');
  const api = `${eventApi(slug)}/check-ins`;
  const [verdict, setVerdict] = useState<Verdict | null>(null);
  // Polled, so that each door sees what the others have done.
  const { data, mutate } = useSWR(withQuery(api, { q }), getJson<Door>, {
    refreshInterval: 3000,
    keepPreviousData: true,
  });

  async function show(outcome: Promise<Verdict | null>) {
    // On a slow network, the last person's green must not stand in for this one's answer.
    setVerdict(null);
    const latest = await outcome.catch((error: RequestError) => ({
      refused: error.body?.message ?? t('offline'),
    }));
    setVerdict(latest);
    navigator.vibrate?.(latest && 'refused' in latest ? [150, 80, 150] : 60);
    void mutate();
  }

  return {
    ...(data ?? rendered),
    verdict,
    checkIn: (input: CheckInInput) =>
      show(send<{ guest: Guest }>('POST', api, input).then(({ guest }) => ({ admitted: guest }))),
    clearVerdict: () => setVerdict(null),
    showAdmitted: (guest: Guest) => show(Promise.resolve({ admitted: guest })),
    undo: ({ id }: Guest) => show(send('DELETE', `${api}/${id}`).then(() => null)),
  };
}

import { useState } from 'react';
import useSWR from 'swr';
import { getJson, send, type RequestError } from '@/lib/platform/browser/request';
import type { Door } from '@/lib/features/door/queries';
import type { CheckInInput, Guest } from '@/lib/features/door/schema';
import { eventApi, withQuery } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';

export type Verdict = { admitted: Guest } | { refused: string };

export type DoorControls = ReturnType<typeof useDoor>;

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

  const admit = async (input: CheckInInput) => ({
    admitted: (await send<{ guest: Guest }>('POST', api, input)).guest,
  });

  /** Whoever pays is let in, unless they are in already. */
  async function setPaid({ id }: Guest, paid: boolean) {
    const { guest } = await send<{ guest: Guest }>('PATCH', `${api}/${id}`, { paid });
    if (!paid) return null;
    return guest.checkedInAt ? { admitted: guest } : admit({ code: id });
  }

  return {
    ...(data ?? rendered),
    verdict,
    checkIn: (input: CheckInInput) => show(admit(input)),
    setPaid: (guest: Guest, paid: boolean) => show(setPaid(guest, paid)),
    clearVerdict: () => setVerdict(null),
    showAdmitted: (guest: Guest) => show(Promise.resolve({ admitted: guest })),
    undo: ({ id }: Guest) => show(send('DELETE', `${api}/${id}`).then(() => null)),
  };
}

import useSWR from 'swr';
import { ticketApi } from '@/lib/features/registrations/paths';
import { getJson, type RequestError } from '@/lib/platform/browser/request';
import type { ApiTicket } from '@/lib/screens/tickets/ticket-page';
import { forgetTicket, type RememberedTicket } from './device-memory';

/** A link that has stopped working, because the ticket was erased or reissued, is forgotten. */
const read = (token: string) =>
  getJson<ApiTicket>(ticketApi(token)).catch((error: RequestError) => {
    if (error.body?.code !== 'ticket_not_found') throw error;
    forgetTicket(token);
    return [];
  });

/** The current state of remembered tickets. */
export function useLiveTickets(remembered: RememberedTicket[]) {
  const tokens = remembered.map(({ token }) => token);
  return useSWR(
    tokens.length > 0 ? ['tickets', ...tokens] : null,
    async () => (await Promise.all(tokens.map(read))).flat(),
    // Someone who has just cancelled and comes straight back must not be told that they are going.
    { dedupingInterval: 0 },
  );
}

import { useState, type FormEvent } from 'react';
import type { Refused } from '@/components/ui/form';
import type { SeatCounts } from '@/lib/features/registrations/availability';
import { isOnSale, typeWithRoom } from './party-fields';

/** Follows the ticket type and the guests in a form, from `onInput` on an element around it. */
export function useParty(seats: SeatCounts, refused?: Refused) {
  const [typed, setTyped] = useState<Record<string, unknown> | undefined>(refused?.values);
  const [proposedType] = useState(typeWithRoom(seats));
  const onSale = (wanted: unknown) =>
    seats.ticketTypes.find((type) => type.id === wanted && isOnSale(type));
  const type = onSale(typed?.ticketType ?? proposedType) ?? onSale(typeWithRoom(seats));
  const guests = Number(typed?.guests) || 0;

  return {
    type,
    guests,
    fits: ((type ?? seats).available ?? Infinity) > guests,
    isBegun: typed !== undefined,
    onInput: ({ currentTarget }: FormEvent) =>
      setTyped(Object.fromEntries(new FormData(currentTarget.querySelector('form') ?? undefined))),
  };
}
export type Party = ReturnType<typeof useParty>;

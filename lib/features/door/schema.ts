import { z } from 'zod';
import type { EventDocument } from '@/lib/features/events/schema';
import { line, optional } from '@/lib/platform/http/fields';
import { ticketTypeName, toAttendee } from '@/lib/features/registrations/public-registration';
import { Room } from '@/lib/features/registrations/room';
import type { Registration } from '@/lib/features/registrations/schema';

export const checkInInput = z.object({
  code: line(500).min(1),
  scanned: z
    .boolean()
    .optional()
    .describe('The code is what a visitor showed, so a bare id is not enough.'),
  fromWaitlist: z
    .boolean()
    .optional()
    .describe('Give a waiting party free seats, whatever its position.'),
});
export type CheckInInput = z.output<typeof checkInInput>;

export const doorPaymentInput = z.object({
  paid: z.boolean().describe('False takes back a payment that was recorded at the door.'),
});

export const doorSearch = z.object({ q: optional(line(100)) });

/** At most two characters before the @, and always fewer than half of them. */
function hintAt(address: string): string {
  return address.replace(/^[^@]+/, (local) => {
    const characters = [...local];
    return `${characters.slice(0, Math.min(2, (characters.length - 1) >> 1)).join('')}…`;
  });
}

/** Some people give their address as their name. */
export const doorNameOf = ({ name }: Registration) =>
  name.replace(/\S+/g, (word) => (word.includes('@') ? hintAt(word) : word));

/** The door may take back only what the door has taken, and only until any of it is refunded. */
export const wasPaidAtDoor = ({ payment }: Registration) =>
  payment?.charges.at(-1)?.method === 'door' && payment.refunds.length === 0;

/** As much as the door needs. The address is only hinted at, to tell two of one name apart. */
export function toGuest(registration: Registration, event: EventDocument) {
  const { id, email, status, guests, checkedInAt, payment } = toAttendee(registration);
  return {
    id,
    name: doorNameOf(registration),
    hint: hintAt(email),
    status,
    guests,
    checkedInAt,
    ticketType: ticketTypeName(event, registration),
    payment: payment && {
      due: payment.due,
      currency: payment.currency,
      paidAtDoor: wasPaidAtDoor(registration),
    },
    /** Whether a waiting party could be given seats at the door. */
    fits: status === 'waitlisted' && guests < new Room(event).free(registration.ticketType),
  };
}
export type Guest = ReturnType<typeof toGuest>;

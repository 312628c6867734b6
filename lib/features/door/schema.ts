import { z } from 'zod';
import type { EventDocument } from '@/lib/features/events/schema';
import { blankAs, line } from '@/lib/platform/http/fields';
import { ticketTypeName, toAttendee } from '@/lib/features/registrations/public-registration';
import type { Registration } from '@/lib/features/registrations/schema';

export const checkInInput = z.object({ code: line(500).min(1) });
export const doorSearch = z.object({ q: blankAs(undefined, line(100).optional()) });

/** As much as the door needs. The address is only hinted at, to tell two of one name apart. */
export function toGuest(registration: Registration, event: EventDocument) {
  const { id, name, email, status, guests, checkedInAt } = toAttendee(registration);
  const hint = email.replace(/^(.{1,2})[^@]*/u, '$1…');
  return {
    id,
    name,
    hint,
    status,
    guests,
    checkedInAt,
    ticketType: ticketTypeName(event, registration),
  };
}
export type Guest = ReturnType<typeof toGuest>;

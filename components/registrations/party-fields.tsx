import { Select } from '@/components/ui/fields';
import type { RegistrationFormData } from '@/lib/features/registrations/availability';
import { useMessages } from '@/lib/platform/i18n/hooks';

type Form = Pick<RegistrationFormData, 'seats' | 'maxGuests' | 'waitlist'>;

/** The first type in which a newcomer would get a seat, or else the first. */
export const typeWithRoom = ({ ticketTypes }: Form['seats']) =>
  (ticketTypes.find(({ available }) => available !== 0) ?? ticketTypes[0])?.id;

interface Props {
  form: Form;
  /** What a registration has so far, if it is being changed. */
  held?: { guests: number; ticketType: string | null; status: string };
  /** Words the guests for someone who is not one of the party. */
  byStaff?: boolean;
}

/** The ticket type and the guests, where the event offers a choice. */
export function PartyFields({ form: { seats, maxGuests, waitlist }, held, byStaff }: Props) {
  const t = useMessages('registration');
  const canWait = waitlist && held?.status !== 'confirmed';
  const mostGuests = Math.max(maxGuests, held?.guests ?? 0);
  const nameOf = ({ id, name, available }: (typeof seats.ticketTypes)[number]) =>
    available === null || id === held?.ticketType
      ? name
      : `${name} · ${available > 0 ? t('left', { count: available }) : t(canWait ? 'waitlistOnly' : 'full')}`;

  return (
    <>
      {seats.ticketTypes.length > 1 && (
        <Select
          name="ticketType"
          label={t('ticketType')}
          defaultValue={held?.ticketType ?? typeWithRoom(seats)}
        >
          {seats.ticketTypes.map((type) => (
            <option key={type.id} value={type.id}>
              {nameOf(type)}
            </option>
          ))}
        </Select>
      )}
      {mostGuests > 0 && (
        <Select name="guests" label={t('guests')} defaultValue={held?.guests}>
          {Array.from({ length: mostGuests + 1 }, (_, count) => (
            <option key={count} value={count}>
              {byStaff ? count : count === 0 ? t('noGuests') : t('guestCount', { count })}
            </option>
          ))}
        </Select>
      )}
    </>
  );
}

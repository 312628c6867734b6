import dynamic from 'next/dynamic';
import { Select } from '@/components/ui/fields';
import type { RegistrationFormData } from '@/lib/features/registrations/availability';
import { useMessages } from '@/lib/platform/i18n/hooks';

const TicketChoice = dynamic(() => import('./ticket-choice'));

type Form = Pick<RegistrationFormData, 'seats' | 'maxGuests' | 'waitlist'>;

type Type = Form['seats']['ticketTypes'][number];

export const isOnSale = ({ offer }: Type) => offer?.onSale !== false;

/** The first type on sale in which a newcomer would get a seat, or else the first on sale. */
export function typeWithRoom({ ticketTypes }: Form['seats']) {
  const onSale = ticketTypes.filter(isOnSale);
  return (onSale.find(({ available }) => available !== 0) ?? onSale[0])?.id;
}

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
  const showsOffers = !held && !byStaff && seats.ticketTypes.some(({ offer }) => offer);

  function nameOf({ id, name, available, offer }: Type) {
    if (id === held?.ticketType) return name;
    const room = available && t('left', { count: available });
    const note = available === 0 ? t(canWait ? 'waitlistOnly' : 'full') : room;
    return [name, offer?.priceText, offer?.onSale === false ? offer.saleNote : note]
      .filter(Boolean)
      .join(' · ');
  }

  return (
    <>
      {showsOffers && <TicketChoice form={{ seats, waitlist }} />}
      {!showsOffers && seats.ticketTypes.length > 1 && (
        <Select
          name="ticketType"
          label={t('ticketType')}
          defaultValue={held?.ticketType ?? typeWithRoom(seats)}
        >
          {seats.ticketTypes.map((type) => (
            <option
              key={type.id}
              value={type.id}
              disabled={!isOnSale(type) && !byStaff && type.id !== held?.ticketType}
            >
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

import { Select } from '@/components/ui/fields';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { RegistrationFormData } from '@/lib/features/registrations/availability';

/** The ticket type and the guests, where the event offers a choice. */
export function PartyFields({
  form: { seats, maxGuests, waitlist },
}: {
  form: RegistrationFormData;
}) {
  const t = useMessages('registration');
  const nameOf = ({ name, left }: (typeof seats.ticketTypes)[number]) =>
    left === null
      ? name
      : `${name} · ${left > 0 ? t('left', { count: left }) : t(waitlist ? 'waitlistOnly' : 'full')}`;

  return (
    <>
      {seats.ticketTypes.length > 1 && (
        <Select name="ticketType" label={t('ticketType')}>
          {seats.ticketTypes.map((type) => (
            <option key={type.id} value={type.id}>
              {nameOf(type)}
            </option>
          ))}
        </Select>
      )}
      {maxGuests > 0 && (
        <Select name="guests" label={t('guests')}>
          {Array.from({ length: maxGuests + 1 }, (_, count) => (
            <option key={count} value={count}>
              {count === 0 ? t('noGuests') : t('guestCount', { count })}
            </option>
          ))}
        </Select>
      )}
    </>
  );
}

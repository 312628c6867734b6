import { Options } from '@/components/ui/options';
import type { RegistrationFormData } from '@/lib/features/registrations/availability';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { typeWithRoom } from './party-fields';

/** The ticket types with their descriptions, prices and sale windows. */
export default function TicketChoice({
  form: { seats, waitlist },
}: {
  form: Pick<RegistrationFormData, 'seats' | 'waitlist'>;
}) {
  const t = useMessages('registration');
  function roomIn({ available, capacity }: (typeof seats.ticketTypes)[number]) {
    if (available === 0) return waitlist ? `${t('full')} · ${t('waitlistOnly')}` : t('full');
    // Without a limit of its own, a type has what the meter above shows.
    return capacity !== null && available !== null && t('left', { count: available });
  }

  return (
    <Options
      name="ticketType"
      label={t('ticketType')}
      defaultValue={typeWithRoom(seats)}
      options={seats.ticketTypes.map(({ offer, ...type }) => ({
        value: type.id,
        label: type.name,
        aside: offer?.priceText,
        lines: [
          offer?.description ?? null,
          [offer?.saleNote, offer?.onSale && roomIn(type)].filter(Boolean).join(' · '),
        ],
        disabled: !offer?.onSale,
      }))}
    />
  );
}

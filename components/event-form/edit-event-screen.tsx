import { EventLayout, type ManagedEvent } from '@/components/dashboard/event-layout';
import type { FullEvent } from '@/lib/features/events/public-event';
import { EventForm } from './event-form';
import type { Payee } from './payment-fields';

export function EditEventScreen({
  event,
  timeZones,
  places,
  payee,
  ...managed
}: ManagedEvent & { event: FullEvent; timeZones: string[]; places: string[]; payee: Payee }) {
  return (
    <EventLayout {...managed}>
      <EventForm
        key={event.slug}
        accountId={managed.viewer.id}
        event={event}
        timeZones={timeZones}
        places={places}
        payee={payee}
      />
    </EventLayout>
  );
}

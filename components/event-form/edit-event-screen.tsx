import { EventLayout, type ManagedEvent } from '@/components/dashboard/event-layout';
import type { FullEvent } from '@/lib/features/events/public-event';
import { EventForm } from './event-form';

export function EditEventScreen({
  event,
  timeZones,
  ...managed
}: ManagedEvent & { event: FullEvent; timeZones: string[] }) {
  return (
    <EventLayout {...managed}>
      <EventForm
        key={event.slug}
        accountId={managed.viewer.id}
        event={event}
        timeZones={timeZones}
      />
    </EventLayout>
  );
}

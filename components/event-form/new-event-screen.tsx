import { DashboardLayout } from '@/components/dashboard/dashboard-layout';
import { PageHeading } from '@/components/ui/structure';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';
import type { FullEvent } from '@/lib/features/events/public-event';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { ForPublishers } from '@/components/dashboard/for-publishers';
import { EventForm } from './event-form';
import type { Payee } from './payment-fields';

export function NewEventScreen({
  viewer,
  timeZones,
  places,
  original,
  payee,
}: {
  viewer: Viewer;
  timeZones: string[];
  places: string[];
  original: FullEvent | null;
  payee: Payee;
}) {
  const t = useMessages('eventForm');
  return (
    <DashboardLayout viewer={viewer} title={t('newTitle')}>
      <PageHeading title={t('newTitle')} lead={t('newLead')} />
      <ForPublishers viewer={viewer}>
        <EventForm
          key={original?.slug}
          accountId={viewer.id}
          original={original ?? undefined}
          timeZones={timeZones}
          places={places}
          payee={payee}
        />
      </ForPublishers>
    </DashboardLayout>
  );
}

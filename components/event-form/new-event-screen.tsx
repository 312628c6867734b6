import { DashboardLayout } from '@/components/dashboard/dashboard-layout';
import { PageHeading } from '@/components/ui/structure';
import type { Viewer } from '@/lib/dashboard/dashboard-props';
import { useMessages } from '@/lib/i18n/hooks';
import { EventForm } from './event-form';

export function NewEventScreen({ viewer, timeZones }: { viewer: Viewer; timeZones: string[] }) {
  const t = useMessages('eventForm');
  return (
    <DashboardLayout viewer={viewer} title={t('newTitle')}>
      <PageHeading title={t('newTitle')} lead={t('newLead')} />
      <EventForm timeZones={timeZones} />
    </DashboardLayout>
  );
}

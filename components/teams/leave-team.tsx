import { useRouter } from 'next/router';
import { Confirm } from '@/components/ui/confirm';
import { eventApi } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { EventHeader } from '@/lib/screens/dashboard/dashboard-props';

export function LeaveTeam({ header, accountId }: { header: EventHeader; accountId: string }) {
  const t = useMessages('dashboard');
  const router = useRouter();
  return (
    <Confirm
      action={`${eventApi(header.slug)}/team/${accountId}`}
      method="DELETE"
      label={t('leave')}
      warning={t(header.inSeries ? 'leaveSeriesWarning' : 'leaveWarning')}
      confirmLabel={t('leaveConfirm')}
      onDone={() => router.push('/dashboard')}
    />
  );
}

import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Occupancy } from '@/lib/screens/dashboard/own-events';

export function OccupancyText({ taken, capacity, waitlisted }: Occupancy) {
  const t = useMessages('dashboard');
  return (
    <>
      {capacity === null ? t('takenCount', { taken }) : t('takenOf', { taken, capacity })}
      {waitlisted > 0 && ` · ${t('waitingCount', { count: waitlisted })}`}
    </>
  );
}

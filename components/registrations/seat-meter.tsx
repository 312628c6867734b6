import { useMessages } from '@/lib/platform/i18n/hooks';
import type { SeatCounts } from '@/lib/features/registrations/availability';
import styles from './seat-meter.module.scss';

export function SeatMeter({ seats: { capacity, taken, left, waitlisted } }: { seats: SeatCounts }) {
  const t = useMessages('registration');
  if (left === null && taken === 0) return null;
  return (
    <div className={styles.meter}>
      <p>
        {left !== null && <strong>{left > 0 ? t('seatsLeft', { count: left }) : t('full')}</strong>}
        <span>
          {taken > 0 && t('going', { count: taken })}
          {waitlisted > 0 && ` · ${t('waiting', { count: waitlisted })}`}
        </span>
      </p>
      {capacity !== null && (
        <div>
          <span style={{ width: `${left === 0 ? 100 : (100 * taken) / capacity}%` }} />
        </div>
      )}
    </div>
  );
}

import { Section } from '@/components/ui/structure';
import type { DailyRegistrations } from '@/lib/features/attendees/daily-registrations';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './registrations-chart.module.scss';

export function RegistrationsChart({ daily }: { daily: DailyRegistrations }) {
  const t = useMessages('overview');
  const counts = daily.map(({ count }) => count);
  const highest = Math.max(...counts, 1);
  const total = counts.reduce((sum, count) => sum + count, 0);

  return (
    <Section card title={t('chartTitle')} lead={t('chartTotal', { count: total })}>
      <div className={styles.chart}>
        <ol>
          {daily.map(({ label, count }, n) => (
            <li key={label} title={t('chartBar', { label, count })}>
              <div style={{ height: `${(100 * count) / highest}%` }}>
                {n === counts.lastIndexOf(highest) && <b aria-hidden>{count}</b>}
              </div>
              <span>{t('chartBar', { label, count })}</span>
            </li>
          ))}
        </ol>
        <p aria-hidden>
          <span>{daily[0]?.label}</span>
          <span>{daily.at(-1)?.label}</span>
        </p>
      </div>
    </Section>
  );
}

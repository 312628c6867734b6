import { Section } from '@/components/ui/structure';
import type { SignUps } from '@/lib/features/attendees/daily-registrations';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './registrations-chart.module.scss';

export function SignUpChart({ signUps }: { signUps: SignUps }) {
  const t = useMessages('overview');
  const counts = signUps.map(({ count }) => count);
  const highest = Math.max(...counts, 1);
  const total = counts.reduce((sum, count) => sum + count, 0);

  return (
    <Section card title={t('chartTitle')} lead={t('chartTotal', { count: total })}>
      <div className={styles.chart}>
        <ol>
          {signUps.map(({ label, count }, n) => (
            <li key={label} title={t('chartBar', { label, count })}>
              <div style={{ height: `${(100 * count) / highest}%` }}>
                {n === counts.lastIndexOf(highest) && <b aria-hidden>{count}</b>}
              </div>
              <span>{t('chartBar', { label, count })}</span>
            </li>
          ))}
        </ol>
        <p aria-hidden>
          <span>{signUps[0]?.label}</span>
          <span>{signUps.at(-1)?.label}</span>
        </p>
      </div>
    </Section>
  );
}

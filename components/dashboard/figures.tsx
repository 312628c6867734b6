import { useLocale } from '@/lib/platform/i18n/hooks';
import styles from './dashboard.module.scss';

export function Figures({ figures }: { figures: [label: string, value: number | string][] }) {
  const locale = useLocale();
  return (
    <dl className={styles.figures}>
      {figures.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value.toLocaleString(locale)}</dd>
        </div>
      ))}
    </dl>
  );
}

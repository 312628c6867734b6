import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Visit } from '@/lib/screens/lab/hooks';
import styles from './experiment.module.scss';

function median(values: (number | null)[]): number | undefined {
  const sorted = values.filter((value) => value !== null).sort((a, b) => a - b);
  return sorted[Math.floor(sorted.length / 2)];
}

const oneDecimal = (value: number) => Math.round(value * 10) / 10;
const milliseconds = (value: number) => (value < 100 ? oneDecimal(value) : Math.round(value));

export function Measurements({ visits }: { visits: Visit[] }) {
  const t = useMessages('lab');
  const answered = visits.filter(({ status }) => status === 200);
  const firstByteMs = median(answered.map((visit) => visit.firstByteMs));
  const bytes = median(answered.map((visit) => visit.bytes));
  const visibleMs = median(visits.map((visit) => visit.visibleMs));
  const last = answered.at(-1);
  return (
    <dl className={styles.measurements}>
      <div>
        <dt>{t('firstByte')}</dt>
        <dd>
          {t(firstByteMs === undefined ? 'unknown' : 'ms', {
            value: milliseconds(firstByteMs ?? 0),
          })}
        </dd>
      </div>
      <div>
        <dt>{t('visible')}</dt>
        <dd>
          {visibleMs === undefined
            ? t(visits.length > 0 ? 'never' : 'unknown')
            : t('ms', { value: Math.round(visibleMs) })}
        </dd>
      </div>
      <div>
        <dt>{t('sent')}</dt>
        <dd>{bytes ? t('kB', { value: oneDecimal(bytes / 1000) }) : t('unknown')}</dd>
      </div>
      <div>
        <dt>{t('inHtml')}</dt>
        <dd>{t(last ? (last.version === null ? 'no' : 'yes') : 'unknown')}</dd>
      </div>
    </dl>
  );
}

import { useReportWebVitals } from 'next/web-vitals';
import { useCallback, useState } from 'react';
import { Badge } from '@/components/ui/badge';
import { Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './lab.module.scss';

const names = ['TTFB', 'FCP', 'LCP', 'CLS', 'INP'] as const;
const tones = { good: 'good', 'needs-improvement': 'warning', poor: 'bad' } as const;

interface Metric {
  name: string;
  value: number;
  rating: keyof typeof tones;
}

export function WebVitals() {
  const t = useMessages('labSpecimen');
  const [metrics, setMetrics] = useState<Record<string, Metric>>({});
  // A new function would subscribe again.
  useReportWebVitals(
    useCallback((metric: Metric) => setMetrics((all) => ({ ...all, [metric.name]: metric })), []),
  );

  return (
    <Section card id="vitals" title={t('vitals')} lead={t('vitalsLead')}>
      <dl className={styles.vitals}>
        {names.map((name) => {
          const metric = metrics[name];
          return (
            <div key={name}>
              <dt>{t(name)}</dt>
              {metric ? (
                <dd>
                  <b>
                    {name === 'CLS'
                      ? t('score', { value: metric.value })
                      : t('milliseconds', { value: Math.round(metric.value) })}
                  </b>
                  <Badge tone={tones[metric.rating]}>{t(metric.rating)}</Badge>
                </dd>
              ) : (
                <dd>{t(name === 'TTFB' || name === 'FCP' ? 'notYet' : `${name}Pending`)}</dd>
              )}
            </div>
          );
        })}
      </dl>
    </Section>
  );
}

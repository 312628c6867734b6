import type { CSSProperties } from 'react';
import { Section } from '@/components/ui/structure';
import figures from '@/data/strategy-figures.json';
import { useMessages } from '@/lib/i18n/hooks';
import { strategies } from '@/lib/lab/paths';
import styles from './strategy-chart.module.scss';

/** The figures that `npm run bench -- --record` last wrote, the fastest strategy first. */
export function StrategyChart() {
  const t = useMessages('lab');
  const specimen = useMessages('labSpecimen');
  const { visitsPerSecond: rates, ...run } = figures;
  const fastest = Math.max(...Object.values(rates));
  const database = t(run.engine === 'mongodb' ? 'onMongoDb' : 'onEmbedded');

  return (
    <Section title={t('chartTitle')} lead={t('chartLead')}>
      <figure className={styles.chart}>
        <dl>
          {strategies
            .toSorted((a, b) => rates[b] - rates[a])
            .map((name) => (
              <div key={name}>
                <dt>{specimen(name)}</dt>
                <dd>
                  <span
                    className={styles.bar}
                    style={{ '--share': rates[name] / fastest } as CSSProperties}
                  />
                  {t('visits', { count: rates[name] })}
                </dd>
              </div>
            ))}
        </dl>
        <figcaption>{t('chartMethod', { ...run, database })}</figcaption>
      </figure>
    </Section>
  );
}

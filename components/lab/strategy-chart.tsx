import type { CSSProperties } from 'react';
import { Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { strategies } from '@/lib/screens/lab/paths';
import styles from './strategy-chart.module.scss';

/** What `npm run bench -- --record` last wrote. */
export type StrategyFigures = typeof import('@/data/strategy-figures.json');

export function StrategyChart({ figures }: { figures: StrategyFigures }) {
  const t = useMessages('lab');
  const specimen = useMessages('labSpecimen');
  const { visitsPerSecond: rates, ...run } = figures;
  const fastest = Math.max(...Object.values(rates));
  const database = t(run.engine === 'mongodb' ? 'onMongoDb' : 'onEmbedded');

  return (
    <Section title={t('chartTitle')} lead={t('chartLead')}>
      <figure className={styles.chart}>
        <dl>
          {[...strategies]
            .sort((a, b) => rates[b] - rates[a])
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

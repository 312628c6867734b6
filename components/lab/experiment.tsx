import dynamic from 'next/dynamic';
import { useState } from 'react';
import { Notice } from '@/components/ui/notice';
import { Note, Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { useVisits } from '@/lib/screens/lab/hooks';
import { specimenPath, strategies, type Strategy } from '@/lib/screens/lab/paths';
import { ChangeData } from './change-data';
import styles from './experiment.module.scss';
import { Measurements } from './measurements';
import { PageLoadLink } from './page-load-link';

// Fetched with the first change: until then there is nothing to draw.
const Timeline = dynamic(() => import('./timeline').then((module) => module.Timeline));

const marks = ['fresh', 'patched', 'stale', 'old'] as const;

export function Experiment({ version }: { version: number }) {
  const t = useMessages('lab');
  const specimen = useMessages('labSpecimen');
  const [target, setTarget] = useState<number | null>(null);
  const { all, sinceChange, isWatching, failed } = useVisits(target);
  const of = (strategy: Strategy) => (visit: { strategy: Strategy }) => visit.strategy === strategy;

  return (
    <Section
      card
      id="experiment"
      title={t('dataVersion', { version: target ?? version })}
      lead={t('experimentLead')}
      action={<ChangeData onChanged={setTarget} />}
    >
      <noscript>
        <Notice tone="warning">{t('needsScript')}</Notice>
      </noscript>
      {failed && (
        <Notice tone="warning" role="alert">
          {specimen('unreachable')}
        </Notice>
      )}
      <ul className={styles.strategies}>
        {strategies.map((strategy) => (
          <li key={strategy} data-strategy={strategy}>
            <PageLoadLink href={specimenPath(strategy)}>{specimen(strategy)}</PageLoadLink>
            <div className={styles.timeline}>
              {target ? (
                <Timeline
                  visits={sinceChange.filter(of(strategy))}
                  target={target}
                  isWatching={isWatching}
                />
              ) : (
                <p className={styles.idle}>{t('idle')}</p>
              )}
            </div>
            <Measurements visits={all.filter(of(strategy))} />
          </li>
        ))}
      </ul>
      <ul className={styles.legend} aria-label={t('legend')}>
        {marks.map((mark) => (
          <li key={mark}>
            <span className={styles[mark]} />
            {t(mark)}
          </li>
        ))}
      </ul>
      <Note>{t('method')}</Note>
    </Section>
  );
}

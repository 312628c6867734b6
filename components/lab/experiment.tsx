import dynamic from 'next/dynamic';
import { useState } from 'react';
import { Notice } from '@/components/ui/notice';
import { Note, Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { useLabState, useVisits, type Run } from '@/lib/screens/lab/hooks';
import { specimenPath, strategies, type Strategy } from '@/lib/screens/lab/paths';
import type { LabState } from '@/lib/screens/lab/version';
import { ExperimentControls } from './experiment-controls';
import styles from './experiment.module.scss';
import { FaultNotice } from './fault-notice';
import { marksOf } from './marks';
import { Measurements } from './measurements';
import { PageLoadLink } from './page-load-link';

// Fetched with the first change: until then there is nothing to draw.
const Timeline = dynamic(() => import('./timeline').then((module) => module.Timeline));

export function Experiment({ initial }: { initial: LabState }) {
  const t = useMessages('lab');
  const specimen = useMessages('labSpecimen');
  const { version, fault } = useLabState().data ?? initial;
  const [run, setRun] = useState<Run | null>(null);
  const { measured, sinceChange, isWatching, failed } = useVisits(run);
  const of = (strategy: Strategy) => (visit: { strategy: Strategy }) => visit.strategy === strategy;

  return (
    <Section
      card
      id="experiment"
      title={t('dataVersion', { version: run?.version ?? version })}
      lead={t('experimentLead')}
    >
      <ExperimentControls onRun={setRun} />
      <FaultNotice fault={fault} />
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
              {run ? (
                <Timeline
                  visits={sinceChange.filter(of(strategy))}
                  run={run}
                  isWatching={isWatching}
                />
              ) : (
                <p className={styles.idle}>{t('idle')}</p>
              )}
            </div>
            <Measurements visits={measured.filter(of(strategy))} />
          </li>
        ))}
      </ul>
      <ul className={styles.legend} aria-label={t('legend')}>
        {marksOf(run).map((mark) => (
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

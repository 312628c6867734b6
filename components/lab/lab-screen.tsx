import { PageHead } from '@/components/layout/page-head';
import { PageHeading, Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { specimenPath, specimens } from '@/lib/screens/lab/paths';
import type { LabState } from '@/lib/screens/lab/version';
import { Experiment } from './experiment';
import styles from './lab.module.scss';
import { PageLoadLink } from './page-load-link';
import { PanelSwitch } from './panel-switch';
import { StrategyChart, type StrategyFigures } from './strategy-chart';

export interface LabProps {
  state: LabState;
  figures: StrategyFigures;
}

export function LabScreen({ state, figures }: LabProps) {
  const t = useMessages('lab');
  const specimen = useMessages('labSpecimen');
  return (
    <>
      <PageHead title={t('title')} description={t('lead')} />
      <PageHeading title={t('title')} lead={t('lead')} />
      <Experiment initial={state} />
      <PanelSwitch />
      <StrategyChart figures={figures} />
      <Section title={specimen('specimens')} lead={t('specimensLead')}>
        <ul className={styles.specimens}>
          {specimens.map((name) => (
            <li key={name}>
              <h3>
                <PageLoadLink href={specimenPath(name)}>{specimen(name)}</PageLoadLink>
              </h3>
              <p>{specimen(`${name}Lead`)}</p>
            </li>
          ))}
        </ul>
      </Section>
    </>
  );
}

import { useMessages } from '@/lib/platform/i18n/hooks';
import { roundsOf, type Run, type Visit } from '@/lib/screens/lab/hooks';
import styles from './experiment.module.scss';
import { markOf } from './marks';

interface Props {
  visits: Visit[];
  run: Run;
  isWatching: boolean;
}

/** One strategy's visits since the change, and what they add up to. */
export function Timeline({ visits, run, isWatching }: Props) {
  const t = useMessages('lab');
  const marks = visits.map((visit) => markOf(visit, run));
  const [first] = marks;
  const caughtUp = visits[marks.indexOf('fresh')];

  function verdict() {
    if (first === 'error' || first === 'waited' || first === 'skeleton') return t(`got_${first}`);
    if (first === 'fresh') return t(run.fault === 'slow' ? 'writerWaited' : 'atOnce');
    if (run.fault === 'slow' && first === 'patched') return t('patchedLater');
    if (caughtUp) {
      const seconds = Math.round(caughtUp.seconds);
      if (run.fault) return t('oldThenFresh', { seconds });
      return t(first === 'patched' ? 'patchedThenFresh' : 'freshAfter', { seconds });
    }
    if (first === 'patched') return t('patchedAtOnce');
    const version = visits.at(-1)?.shown;
    return version ? t(isWatching ? 'stillAt' : 'stayedAt', { version }) : t('asking');
  }

  return (
    <>
      <div className={styles.marks} aria-hidden>
        {Array.from({ length: roundsOf(run) }, (_, round) => {
          const mark = marks[round];
          return <span key={round} className={mark && styles[mark]} title={mark && t(mark)} />;
        })}
      </div>
      <p role="status">{verdict()}</p>
    </>
  );
}

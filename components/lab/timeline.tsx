import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Visit } from '@/lib/screens/lab/hooks';
import { TIMELINE_ROUNDS } from '@/lib/screens/lab/limits';
import styles from './experiment.module.scss';

interface Props {
  visits: Visit[];
  /** The version after the change. Someone else may have raised it further since. */
  target: number;
  isWatching: boolean;
}

function markOf({ version, shown, cache }: Visit, target: number) {
  if ((version ?? 0) >= target) return 'fresh';
  if ((shown ?? 0) >= target) return 'patched';
  return cache === 'STALE' ? 'stale' : 'old';
}

/** One strategy's visits since the change, and what they add up to. */
export function Timeline({ visits, target, isWatching }: Props) {
  const t = useMessages('lab');
  const marks = visits.map((visit) => markOf(visit, target));
  const caughtUp = visits[marks.indexOf('fresh')];

  function verdict() {
    if (marks[0] === 'fresh') return t('atOnce');
    if (caughtUp) {
      const seconds = Math.round(caughtUp.seconds);
      return t(marks[0] === 'patched' ? 'patchedThenFresh' : 'freshAfter', { seconds });
    }
    if (marks[0] === 'patched') return t('patchedAtOnce');
    const version = visits.at(-1)?.shown;
    return version ? t(isWatching ? 'stillAt' : 'stayedAt', { version }) : t('asking');
  }

  return (
    <>
      <div className={styles.marks} aria-hidden>
        {Array.from({ length: TIMELINE_ROUNDS }, (_, round) => {
          const mark = marks[round];
          return <span key={round} className={mark && styles[mark]} title={mark && t(mark)} />;
        })}
      </div>
      <p role="status">{verdict()}</p>
    </>
  );
}

import { Badge, type Tone } from '@/components/ui/badge';
import { Note } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Effects } from '@/lib/workflows/publishing/effects';
import styles from './series.module.scss';

type Pattern = NonNullable<Effects['pattern']>;

const tones: Record<Pattern['dates'][number]['fate'], Tone> = {
  moved: 'accent',
  added: 'good',
  reinstated: 'good',
  cancelled: 'bad',
  deleted: 'warning',
  skipped: 'neutral',
};

const SHOWN = 12;

export function PatternPreview({ dates, isOpenEnded }: Pattern) {
  const t = useMessages('pattern');
  // However long the list, no date with people is left out of it.
  const shown = dates.filter(({ registered }, n) => n < SHOWN || registered > 0);
  return (
    <div className={styles.preview}>
      <ul aria-label={t('preview')}>
        {shown.map(({ fate, day, label, to, registered }) => (
          <li key={fate + day}>
            <Badge tone={tones[fate]}>{t(fate)}</Badge>
            <p>
              <span>{label}</span> {fate === 'moved' && <span>{t('movesTo', { to })}</span>}
              {registered > 0 && <small>{t('registered', { count: registered })}</small>}
            </p>
          </li>
        ))}
      </ul>
      {dates.length === 0 && <Note>{t('sameDates')}</Note>}
      {dates.length > shown.length && (
        <Note>{t('more', { count: dates.length - shown.length })}</Note>
      )}
      {isOpenEnded && <Note>{t('openEnded')}</Note>}
    </div>
  );
}

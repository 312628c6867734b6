import { Button } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import type { Verdict as Outcome } from '@/lib/features/door/hooks';
import type { Guest } from '@/lib/features/door/schema';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './door.module.scss';

/** Large and coloured, to be read at arm's length. */
export function Verdict({ verdict, onUndo }: { verdict: Outcome; onUndo(guest: Guest): void }) {
  const t = useMessages('door');
  if ('refused' in verdict) {
    return (
      <div className={styles.refused}>
        <Icon name="close" size={34} />
        <p>
          <strong>{t('refused')}</strong>
          {verdict.refused}
        </p>
      </div>
    );
  }
  const { name, guests, ticketType } = verdict.admitted;
  return (
    <div className={styles.admitted}>
      <Icon name="check" size={34} />
      <p>
        <strong>{name}</strong>
        {[t('admitted', { count: guests + 1 }), ticketType].filter(Boolean).join(' · ')}
      </p>
      <Button small onClick={() => onUndo(verdict.admitted)}>
        {t('undo')}
      </Button>
    </div>
  );
}

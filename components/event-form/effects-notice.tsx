import { Notice } from '@/components/ui/notice';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Effects } from '@/lib/workflows/publishing/effects';
import styles from './event-form.module.scss';

/** What saving will do. The region is always there, so that a screen reader hears it change. */
export function EffectsNotice({ effects }: { effects?: Effects }) {
  const t = useMessages('effects');
  const { dates = 0, mailed = 0, seated = 0, opens, closes, getsSecretLink } = effects ?? {};
  const sentences = [
    t('willChange', { dates, mailed }),
    seated > 0 && t('willSeat', { count: seated }),
    opens && t('willOpen', { time: opens }),
    closes && t('willClose', { time: closes }),
    getsSecretLink && t('secretLink'),
  ];
  return (
    <div role="status" className={styles.region}>
      {dates > 0 && (
        <Notice tone={mailed > 0 ? 'warning' : 'neutral'}>
          {sentences.filter(Boolean).join(' ')}
        </Notice>
      )}
    </div>
  );
}

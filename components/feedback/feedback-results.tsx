import { ActionButton } from '@/components/ui/action-button';
import { Fold } from '@/components/ui/fold';
import { Section } from '@/components/ui/structure';
import { eventApi } from '@/lib/features/events/paths';
import { send } from '@/lib/platform/browser/request';
import { useReload } from '@/lib/platform/browser/use-reload';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import type { FeedbackOverview } from '@/lib/screens/dashboard/feedback-overview';
import styles from './feedback.module.scss';
import { Opinion } from './opinion';
import { Stars } from './stars';

const SHOWN_AT_FIRST = 5;

export function FeedbackResults(props: FeedbackOverview & { slug: string }) {
  const { slug, isAsking, askingAt, results } = props;
  const { count, average, ratings, comments } = results;
  const t = useMessages('feedback');
  const locale = useLocale();
  const reload = useReload();

  if (average === null) {
    const ask = () => send('PATCH', eventApi(slug), { askFeedback: true }).then(reload);
    const lead = askingAt ? t('askingAt', { time: askingAt }) : t(isAsking ? 'asked' : 'offer');
    const action = !isAsking && <ActionButton action={ask}>{t('ask')}</ActionButton>;
    return <Section card title={t('results')} lead={lead} action={action} />;
  }

  const opinions = comments.map((one, n) => <Opinion key={n} {...one} />);
  return (
    <Section card title={t('results')}>
      <div className={styles.summary}>
        <p>
          <b>{average.toLocaleString(locale, { minimumFractionDigits: 1 })}</b>
          {t('averageOf', { count })}
        </p>
        <ul>
          {[...ratings].reverse().map((row) => (
            <li key={row.rating}>
              <Stars rating={row.rating} />
              <span className={styles.bar}>
                <span style={{ width: `${(100 * row.count) / count}%` }} />
              </span>
              {row.count.toLocaleString(locale)}
            </li>
          ))}
        </ul>
      </div>
      {opinions.slice(0, SHOWN_AT_FIRST)}
      {opinions.length > SHOWN_AT_FIRST && (
        <Fold label={t('more', { count: opinions.length - SHOWN_AT_FIRST })}>
          {opinions.slice(SHOWN_AT_FIRST)}
        </Fold>
      )}
    </Section>
  );
}

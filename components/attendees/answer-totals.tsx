import { Disclosure } from '@/components/ui/disclosure';
import { Note } from '@/components/ui/structure';
import type { AnswerTotals as Totals } from '@/lib/features/attendees/answer-totals';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './attendees.module.scss';

export function AnswerTotals({ totals }: { totals: Totals }) {
  const t = useMessages('attendees');
  const words = useMessages('registration');
  if (totals.every(({ answered }) => answered === 0)) return null;
  return (
    <Disclosure title={t('totals')} hint={t('totalsHint')}>
      <div className={styles.totals}>
        {totals.map(({ id, label, answers, answered, unanswered }) => (
          <div key={id}>
            <h3>{label}</h3>
            <dl>
              {answers.map(({ answer, count }) => (
                <div
                  key={String(answer)}
                  style={{ backgroundSize: `${(100 * count) / (answered || 1)}%` }}
                >
                  <dt>{typeof answer === 'boolean' ? words(answer ? 'yes' : 'no') : answer}</dt>
                  <dd>{count}</dd>
                </div>
              ))}
            </dl>
            {unanswered > 0 && <Note>{t('unanswered', { count: unanswered })}</Note>}
          </div>
        ))}
      </div>
    </Disclosure>
  );
}

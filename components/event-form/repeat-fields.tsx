import { Select } from '@/components/ui/fields';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { bind, type Binding } from './binding';
import { DatesPreview } from './dates-preview';
import styles from './event-form.module.scss';
import { RepeatLength, WeekdayFields } from './repeat-controls';
import { positionOf } from './repetition';
import type { Values } from './values';

export function RepeatFields({ form }: { form: Binding<Values> }) {
  const t = useMessages('eventForm');
  const { repetition, startDate } = form.values;
  const { text, change } = bind(repetition, (changes) =>
    form.change({ repetition: { ...repetition, ...changes } }),
  );
  const { kind, days, ends } = repetition;
  const position = startDate ? positionOf(startDate) : null;
  const words = position && {
    day: position.dayOfMonth,
    weekday: t(position.weekday),
    nth: t(`nth${position.nth as 1 | 2 | 3 | 4 | 5}`),
  };

  return (
    <>
      <Select {...text('kind')} name="repeat" label={t('repeat')}>
        <option value="">{t('once')}</option>
        <option value="daily">{t('daily')}</option>
        <option value="weekly">{t('weekly')}</option>
        <option value="monthlyByDate">{words ? t('monthlyByDate', words) : t('monthly')}</option>
        {words && <option value="monthlyByWeekday">{t('monthlyByWeekday', words)}</option>}
        {words && (position.isLast || kind === 'monthlyByLast') && (
          <option value="monthlyByLast">{t('monthlyByLast', words)}</option>
        )}
      </Select>
      {kind && (
        <div className={styles.repeat}>
          {kind === 'weekly' && (
            <WeekdayFields
              days={days}
              fixed={position?.weekday}
              onChange={(chosen) => change({ days: chosen })}
            />
          )}
          <RepeatLength values={repetition} change={change} />
          {startDate && (ends !== 'until' || repetition.until) && (
            <DatesPreview values={form.values} />
          )}
        </div>
      )}
    </>
  );
}

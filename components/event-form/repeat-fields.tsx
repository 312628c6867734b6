import { Checkbox, Input, Select } from '@/components/ui/fields';
import { Pair } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { MAX_DATES } from '@/lib/features/series/limits';
import { bind, type Binding } from './binding';
import { DatesPreview } from './dates-preview';
import styles from './event-form.module.scss';
import { placeOf, weekdays, type Weekday } from './repetition';
import type { Values } from './values';

export function RepeatFields({ form }: { form: Binding<Values> }) {
  const t = useMessages('eventForm');
  const { repetition, startDate } = form.values;
  const { text, change } = bind(repetition, (changes) =>
    form.change({ repetition: { ...repetition, ...changes } }),
  );
  const { kind, days, ends } = repetition;
  const place = startDate ? placeOf(startDate) : null;
  const words = place && {
    day: place.dayOfMonth,
    weekday: t(place.weekday),
    nth: t(`nth${place.nth as 1 | 2 | 3 | 4 | 5}`),
  };
  const toggle = (day: Weekday) =>
    change({ days: days.includes(day) ? days.filter((other) => other !== day) : [...days, day] });

  return (
    <>
      <Select {...text('kind')} name="repeat" label={t('repeat')}>
        <option value="">{t('once')}</option>
        <option value="daily">{t('daily')}</option>
        <option value="weekly">{t('weekly')}</option>
        <option value="monthlyByDate">{words ? t('monthlyByDate', words) : t('monthly')}</option>
        {words && <option value="monthlyByWeekday">{t('monthlyByWeekday', words)}</option>}
        {words && (place.isLast || kind === 'monthlyByLast') && (
          <option value="monthlyByLast">{t('monthlyByLast', words)}</option>
        )}
      </Select>
      {kind && (
        <div className={styles.repeat}>
          {kind === 'weekly' && (
            <fieldset aria-label={t('onDays')}>
              {weekdays.map((day) => (
                <Checkbox
                  key={day}
                  name={day}
                  label={t(day)}
                  checked={day === place?.weekday || days.includes(day)}
                  disabled={day === place?.weekday}
                  onChange={() => toggle(day)}
                />
              ))}
            </fieldset>
          )}
          <Pair>
            <Input
              {...text('interval')}
              type="number"
              min={1}
              max={99}
              label={t(
                kind === 'daily' ? 'everyDays' : kind === 'weekly' ? 'everyWeeks' : 'everyMonths',
              )}
              required
            />
            <Select {...text('ends')} label={t('ends')}>
              <option value="count">{t('endsCount')}</option>
              <option value="until">{t('endsUntil')}</option>
              <option value="never">{t('endsNever')}</option>
            </Select>
            {ends === 'count' && (
              <Input
                {...text('count')}
                type="number"
                min={1}
                max={MAX_DATES}
                label={t('count')}
                required
              />
            )}
            {ends === 'until' && (
              <Input {...text('until')} type="date" label={t('until')} required />
            )}
          </Pair>
          {startDate && (ends !== 'until' || repetition.until) && (
            <DatesPreview values={form.values} />
          )}
        </div>
      )}
    </>
  );
}

import type { Binding } from '@/components/event-form/binding';
import { RepeatLength, WeekdayFields } from '@/components/event-form/repeat-controls';
import { weekdays } from '@/components/event-form/repetition';
import { Input, Select } from '@/components/ui/fields';
import { SelectOptions } from '@/components/ui/select-options';
import { Pair } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { PatternValues } from './pattern-values';

const weeksOfMonth = [1, 2, 3, 4, 5] as const;

export function PatternFields({
  form: { values, text, change },
  offersCustom,
}: {
  form: Binding<PatternValues>;
  offersCustom: boolean;
}) {
  const t = useMessages('pattern');
  const tForm = useMessages('eventForm');
  const { kind, days } = values;
  return (
    <>
      <Select {...text('kind')} name="repeat" label={tForm('repeat')}>
        {offersCustom && <option value="custom">{t('custom')}</option>}
        <option value="daily">{tForm('daily')}</option>
        <option value="weekly">{tForm('weekly')}</option>
        <option value="monthlyByWeekday">{t('monthlyByWeekday')}</option>
        <option value="monthlyByDate">{t('monthlyByDate')}</option>
      </Select>
      {kind === 'weekly' && (
        <WeekdayFields
          days={days}
          fixed={days.length === 1 ? days[0] : undefined}
          onChange={(chosen) => change({ days: chosen })}
        />
      )}
      {kind === 'monthlyByWeekday' && (
        <Pair>
          <Select {...text('nth')} label={t('nth')}>
            <SelectOptions values={weeksOfMonth} label={(nth) => tForm(`nth${nth}`)} />
            <option value="-1">{t('last')}</option>
          </Select>
          <Select {...text('weekday')} label={t('weekday')}>
            <SelectOptions values={weekdays} label={tForm} />
          </Select>
        </Pair>
      )}
      {kind === 'monthlyByDate' && (
        <Input
          {...text('dayOfMonth')}
          type="number"
          min={1}
          max={31}
          label={t('dayOfMonth')}
          required
        />
      )}
      <RepeatLength values={values} change={change} countHint={t('countHint')}>
        <option value="now">{t('endsNow')}</option>
      </RepeatLength>
    </>
  );
}

import { useContext } from 'react';
import { Checkbox, Input, Select } from '@/components/ui/fields';
import { Fold } from '@/components/ui/fold';
import { FormContext } from '@/components/ui/form';
import { TimeZoneOptions } from '@/components/ui/select-options';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Binding } from './binding';
import styles from './event-form.module.scss';
import { impliedEndDate } from './overnight';
import { RepeatFields } from './repeat-fields';
import type { Values } from './values';

interface Props {
  form: Binding<Values>;
  timeZones: string[];
  /** Only a new event can become a series. */
  canRepeat: boolean;
}

export function TimeFields({ form, timeZones, canRepeat }: Props) {
  const { values, text, tick } = form;
  const t = useMessages('eventForm');
  const { allDay, timeZone, repeatedHour } = values;
  const isOvernight = !values.endDate && impliedEndDate(values) !== values.startDate;
  const zoneName = timeZone.replaceAll('_', ' ');
  const repeats = t(values.repetition.kind ? 'repeat' : 'once');
  const mustChooseHour = Boolean(useContext(FormContext).error?.fields?.repeatedHour);

  // The API reports on `start` and `end`. The control that can mend the error takes that name.
  return (
    <>
      <div className={styles.moment}>
        <Input
          {...text('startDate')}
          {...(allDay && { name: 'start' })}
          type="date"
          label={t('startDate')}
          max="2999-12-31"
          required
        />
        {!allDay && (
          <Input {...text('startTime')} name="start" type="time" label={t('startTime')} required />
        )}
      </div>
      <div className={styles.moment}>
        <Input
          {...text('endDate')}
          {...(allDay && { name: 'end' })}
          type="date"
          label={t('endDate')}
          hint={t('endDateHint')}
          max="2999-12-31"
          optional
        />
        {!allDay && (
          <Input
            {...text('endTime')}
            name="end"
            type="time"
            label={t('endTime')}
            hint={isOvernight ? t('nextDay') : undefined}
            optional
          />
        )}
      </div>
      <div className={styles.timeOptions}>
        <Checkbox {...tick('allDay')} label={t('allDay')} />
        <Fold label={canRepeat ? `${zoneName} · ${repeats}` : zoneName}>
          <Select {...text('timeZone')} label={t('timeZone')}>
            <TimeZoneOptions zones={timeZones} chosen={timeZone} />
          </Select>
          {canRepeat && <RepeatFields form={form} />}
        </Fold>
      </div>
      {(mustChooseHour || repeatedHour) && (
        <Select {...text('repeatedHour')} label={t('repeatedHour')}>
          <option value="">{t('repeatedHourChoose')}</option>
          <option value="first">{t('repeatedHourFirst')}</option>
          <option value="second">{t('repeatedHourSecond')}</option>
        </Select>
      )}
    </>
  );
}

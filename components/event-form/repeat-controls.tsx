import type { ReactNode } from 'react';
import { Checkbox, Input, Select } from '@/components/ui/fields';
import { Pair } from '@/components/ui/structure';
import { MAX_DATES } from '@/lib/features/series/limits';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { bind } from './binding';
import styles from './event-form.module.scss';
import { weekdays, type Length, type Weekday } from './repetition';

// What the forms for a new series and for a new pattern share.

interface WeekdayProps {
  days: Weekday[];
  /** A day that is ticked and cannot be unticked. */
  fixed?: Weekday;
  onChange(days: Weekday[]): void;
}

export function WeekdayFields({ days, fixed, onChange }: WeekdayProps) {
  const t = useMessages('eventForm');
  const toggle = (day: Weekday) =>
    onChange(days.includes(day) ? days.filter((other) => other !== day) : [...days, day]);
  return (
    <fieldset className={styles.weekdays} aria-label={t('onDays')}>
      {weekdays.map((day) => (
        <Checkbox
          key={day}
          name={day}
          label={t(day)}
          checked={day === fixed || days.includes(day)}
          disabled={day === fixed}
          onChange={() => toggle(day)}
        />
      ))}
    </fieldset>
  );
}

const intervals: Record<string, 'everyDays' | 'everyWeeks'> = {
  daily: 'everyDays',
  weekly: 'everyWeeks',
};

interface LengthProps {
  values: Length & { kind: string };
  change(changes: Partial<Length>): void;
  countHint?: string;
  /** More ways to end, as options. */
  children?: ReactNode;
}

export function RepeatLength({ values, change, countHint, children }: LengthProps) {
  const t = useMessages('eventForm');
  const { text } = bind<Length>(values, change);
  const { kind, ends } = values;
  return (
    <Pair>
      {kind !== 'custom' && (
        <Input
          {...text('interval')}
          type="number"
          min={1}
          max={99}
          label={t(intervals[kind] ?? 'everyMonths')}
          required
        />
      )}
      <Select {...text('ends')} label={t('ends')}>
        <option value="count">{t('endsCount')}</option>
        <option value="until">{t('endsUntil')}</option>
        <option value="never">{t('endsNever')}</option>
        {children}
      </Select>
      {ends === 'count' && (
        <Input
          {...text('count')}
          type="number"
          min={1}
          max={MAX_DATES}
          label={t('count')}
          hint={countHint}
          required
        />
      )}
      {ends === 'until' && <Input {...text('until')} type="date" label={t('until')} required />}
    </Pair>
  );
}

import { Checkbox, Input } from '@/components/ui/fields';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Binding } from './binding';
import styles from './event-form.module.scss';
import type { Values } from './values';

export function SeatFields({ form: { values, text, change } }: { form: Binding<Values> }) {
  const t = useMessages('eventForm');
  const isDropIn = values.admission === 'none';
  return (
    <div className={styles.withTick}>
      <Input
        {...text('capacity')}
        type="number"
        min={0}
        label={t('capacity')}
        placeholder={t('capacityHint')}
        disabled={isDropIn}
        optional
      />
      {values.admission !== 'invited' && (
        <Checkbox
          name="admission"
          label={t('admissionNone')}
          checked={isDropIn}
          onChange={({ target }) => change({ admission: target.checked ? 'none' : 'open' })}
        />
      )}
    </div>
  );
}

import type { ComponentProps } from 'react';
import { Checkbox } from '@/components/ui/fields';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Effects } from '@/lib/workflows/publishing/effects';

type Props = { fields: Effects['differences'] } & Pick<
  ComponentProps<'input'>,
  'checked' | 'onChange'
>;

/** Offers to pass on what this date already has of its own. */
export function DifferencesField({ fields, ...control }: Props) {
  const t = useMessages('effects');
  const tForm = useMessages('eventForm');
  const labels = fields.map((field) =>
    tForm(field === 'start' || field === 'end' ? `${field}Time` : field),
  );
  return (
    <Checkbox
      name="applyDifferences"
      label={t('applyDifferences', { fields: labels.join(', ') })}
      {...control}
    />
  );
}

import type { ComponentProps } from 'react';
import { Select } from '@/components/ui/fields';
import { useMessages } from '@/lib/platform/i18n/hooks';

/** Which dates of a series a change is for. */
export function ScopeField(props: Pick<ComponentProps<'select'>, 'value' | 'onChange'>) {
  const t = useMessages('dashboard');
  return (
    <Select name="scope" label={t('scope')} {...props}>
      <option value="this">{t('scopeThis')}</option>
      <option value="following">{t('scopeFollowing')}</option>
    </Select>
  );
}

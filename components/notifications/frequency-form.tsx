import { Disclosure } from '@/components/ui/disclosure';
import { Select } from '@/components/ui/fields';
import { SelectOptions } from '@/components/ui/select-options';
import { SettingsForm } from '@/components/ui/settings-form';
import { Note } from '@/components/ui/structure';
import type { Frequency } from '@/lib/features/notifications/schema';
import { useMessages } from '@/lib/platform/i18n/hooks';

const choices: Frequency[] = ['immediately', 'daily', 'never'];

export function FrequencyForm({ frequency }: { frequency: Frequency }) {
  const t = useMessages('notifications');
  return (
    <Disclosure id="notifications" title={t('title')} hint={t(frequency)}>
      <Note>{t('lead')}</Note>
      <SettingsForm action="/api/account/notifications" method="PATCH">
        <Select name="frequency" label={t('frequency')} defaultValue={frequency}>
          <SelectOptions values={choices} label={t} />
        </Select>
      </SettingsForm>
    </Disclosure>
  );
}

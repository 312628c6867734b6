import { Disclosure } from '@/components/ui/disclosure';
import { Select } from '@/components/ui/fields';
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
      <SettingsForm
        action="/api/account/notifications"
        method="PATCH"
        submitLabel={t('save')}
        doneText={t('saved')}
      >
        <Select name="frequency" label={t('frequency')} defaultValue={frequency}>
          {choices.map((name) => (
            <option key={name} value={name}>
              {t(name)}
            </option>
          ))}
        </Select>
      </SettingsForm>
    </Disclosure>
  );
}

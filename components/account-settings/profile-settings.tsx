import { Disclosure } from '@/components/ui/disclosure';
import { Input, TextArea } from '@/components/ui/fields';
import { SettingsForm } from '@/components/ui/settings-form';
import { Pair } from '@/components/ui/structure';
import { MAX_BIO } from '@/lib/features/accounts/limits';
import type { OwnAccount } from '@/lib/features/accounts/schema';
import { useMessages } from '@/lib/platform/i18n/hooks';

export function ProfileSettings({ account }: { account: OwnAccount }) {
  const t = useMessages('accountSettings');
  return (
    <Disclosure id="profile" title={t('profile')} hint={t('profileLead')}>
      <SettingsForm
        action="/api/account"
        method="PATCH"
        submitLabel={t('saveProfile')}
        doneText={t('profileSaved')}
      >
        <Pair>
          <Input name="name" label={t('name')} defaultValue={account.name} required />
          <Input
            name="website"
            inputMode="url"
            label={t('website')}
            defaultValue={account.website ?? ''}
            optional
          />
        </Pair>
        <TextArea
          name="bio"
          rows={3}
          label={t('bio')}
          hint={t('bioHint', { max: MAX_BIO })}
          defaultValue={account.bio}
          optional
        />
      </SettingsForm>
    </Disclosure>
  );
}

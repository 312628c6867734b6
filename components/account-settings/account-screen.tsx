import { signOut } from 'next-auth/react';
import { NewPasswordField } from '@/components/accounts/new-password-field';
import { DashboardLayout } from '@/components/dashboard/dashboard-layout';
import { Badge } from '@/components/ui/badge';
import { buttonClass } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { Checkbox, Input, TextArea } from '@/components/ui/fields';
import { SettingsForm } from '@/components/ui/settings-form';
import { PageHeading, Pair, Row, Section } from '@/components/ui/structure';
import type { PublicToken } from '@/lib/features/accounts/api-tokens';
import { MAX_BIO } from '@/lib/features/accounts/limits';
import type { OwnAccount } from '@/lib/features/accounts/schema';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { localPath } from '@/lib/platform/i18n/locales';
import { FrequencyForm } from '@/components/notifications/frequency-form';
import type { Frequency } from '@/lib/features/notifications/schema';
import { Disclosure } from '@/components/ui/disclosure';
import { Webhooks } from '@/components/webhooks/webhooks';
import type { PublicWebhook } from '@/lib/platform/webhooks/queries';
import { ApiTokens } from './api-tokens';

export function AccountScreen({
  viewer,
  account,
  frequency,
  tokens,
  webhooks,
}: {
  viewer: Viewer;
  account: OwnAccount;
  frequency: Frequency;
  tokens: PublicToken[];
  webhooks: PublicWebhook[];
}) {
  const t = useMessages('accountSettings');
  const callbackUrl = localPath(useLocale(), '/notices/account-deleted');
  const currentPassword = (name: string) =>
    account.hasPassword && (
      <Input
        name={name}
        type="password"
        label={t('currentPassword')}
        autoComplete="current-password"
        required
      />
    );

  return (
    <DashboardLayout viewer={viewer} title={t('title')}>
      <PageHeading
        title={t('title')}
        lead={
          <>
            {account.email} {account.verified && <Badge tone="good">{t('verified')}</Badge>}
          </>
        }
      />

      {!account.verified && (
        <Section card title={t('verify')} lead={t('verifyLead')}>
          <SettingsForm
            action="/api/verifications"
            submitLabel={t('sendAgain')}
            doneText={t('sent')}
          >
            {null}
          </SettingsForm>
        </Section>
      )}

      <Section card title={t('profile')} lead={t('profileLead')}>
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
      </Section>

      <FrequencyForm frequency={frequency} />

      <Disclosure title={t('address')} hint={account.email}>
        <SettingsForm
          action="/api/account/address"
          submitLabel={t('changeAddress')}
          doneText={t('addressAsked')}
        >
          <Pair>
            <Input
              name="email"
              type="email"
              label={t('newAddress')}
              hint={t('newAddressHint')}
              required
            />
            {currentPassword('password')}
          </Pair>
        </SettingsForm>
      </Disclosure>

      <Section card title={t('password')} lead={t('passwordLead')}>
        <SettingsForm
          action="/api/account/password"
          submitLabel={t('changePassword')}
          doneText={t('passwordChanged')}
        >
          <Pair>
            {currentPassword('currentPassword')}
            <NewPasswordField name="newPassword" label={t('newPassword')} />
          </Pair>
          <Checkbox
            name="revokeAccess"
            label={t('revokeAccess')}
            hint={t('revokeAccessHint')}
            defaultChecked
          />
        </SettingsForm>
      </Section>

      <ApiTokens tokens={tokens} />
      <Webhooks webhooks={webhooks} />

      <Section card title={t('data')} lead={t('dataLead')}>
        <Row>
          <a className={buttonClass({ small: true })} href="/api/account/data" download>
            {t('download')}
          </a>
          <Confirm
            action="/api/account"
            method="DELETE"
            label={t('delete')}
            warning={t('deleteWarning')}
            confirmLabel={t('deleteConfirm')}
            onSubmit={({ request }) => request().then(() => signOut({ callbackUrl }))}
          >
            {currentPassword('password')}
          </Confirm>
        </Row>
      </Section>
    </DashboardLayout>
  );
}

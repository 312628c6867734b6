import { signOut } from 'next-auth/react';
import { NewPasswordField } from '@/components/accounts/new-password-field';
import { buttonClass } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { Disclosure } from '@/components/ui/disclosure';
import { Checkbox, Input } from '@/components/ui/fields';
import { SettingsForm } from '@/components/ui/settings-form';
import { Note, Pair, Row } from '@/components/ui/structure';
import type { OwnAccount } from '@/lib/features/accounts/schema';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { localPath } from '@/lib/platform/i18n/locales';

/** The address, the password and the account's end, each of which asks for the password. */
export function AccessSettings({ account }: { account: OwnAccount }) {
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
    <>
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

      <Disclosure id="password" title={t('password')} hint={t('passwordLead')}>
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
      </Disclosure>

      <Disclosure id="data" title={t('data')} hint={t('dataHint')}>
        <Note>{t('dataLead')}</Note>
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
            onDone={() => signOut({ callbackUrl })}
          >
            {currentPassword('password')}
          </Confirm>
        </Row>
      </Disclosure>
    </>
  );
}

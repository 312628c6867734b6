import { Confirm } from '@/components/ui/confirm';
import { CopyField } from '@/components/ui/copy-field';
import { Disclosure } from '@/components/ui/disclosure';
import { Input } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import { SettingsForm } from '@/components/ui/settings-form';
import { Note, Pair } from '@/components/ui/structure';
import type { OwnPayee } from '@/lib/features/payees/queries';
import { useReload } from '@/lib/platform/browser/use-reload';
import { useMessages } from '@/lib/platform/i18n/hooks';

const api = { action: '/api/account/payments', method: 'PUT' } as const;
// With "off", browsers would still fill in the password of the account.
const secret = { type: 'password', autoComplete: 'new-password', optional: true } as const;

/** A secret's field is always empty, which here means "keep it". */
const toBody = ({ iban, holder, stripeKey, stripeWebhookSecret }: Record<string, string>) => ({
  iban,
  holder,
  stripeKey: stripeKey?.trim() || undefined,
  stripeWebhookSecret: stripeWebhookSecret?.trim() || undefined,
});

export function PaymentSettings({ payee }: { payee: OwnPayee }) {
  const t = useMessages('paymentSettings');
  const reload = useReload();
  const { stripe, methods } = payee;
  const needsKey = stripe === 'lost' || stripe === 'refused';

  return (
    <Disclosure
      id="payments"
      title={t('title')}
      hint={needsKey ? t('needsKey') : t('summary', { methods: methods.slice(1).join('_') })}
    >
      <Note>{t('lead')}</Note>
      {needsKey && <Notice tone="bad">{t(stripe)}</Notice>}
      {stripe === 'test' && <Notice>{t('test')}</Notice>}
      <SettingsForm {...api} toBody={toBody} submitLabel={t('save')} doneText={t('saved')}>
        <Pair>
          <Input
            name="iban"
            label={t('iban')}
            hint={t('ibanHint')}
            defaultValue={payee.iban?.replace(/.{4}(?!$)/g, '$& ')}
            autoComplete="off"
            spellCheck={false}
            optional
          />
          <Input
            name="holder"
            label={t('holder')}
            hint={t('holderHint')}
            defaultValue={payee.holder ?? ''}
            optional
          />
        </Pair>
        <Input
          name="stripeKey"
          label={t('key')}
          hint={t(methods.includes('card') ? 'keyStored' : 'keyHint')}
          {...secret}
        />
        {methods.includes('card') && (
          <>
            <CopyField label={t('webhook')} hint={t('webhookHint')} value={payee.webhookUrl} />
            <Input
              name="stripeWebhookSecret"
              label={t('webhookSecret')}
              hint={t(payee.hasWebhook ? 'webhookSecretStored' : 'webhookSecretHint')}
              {...secret}
            />
          </>
        )}
      </SettingsForm>
      {stripe !== 'none' && (
        <Confirm
          {...api}
          label={t('remove')}
          warning={t('removeWarning')}
          confirmLabel={t('removeConfirm')}
          onSubmit={({ request }) => request({ stripeKey: null }).then(reload)}
        />
      )}
    </Disclosure>
  );
}

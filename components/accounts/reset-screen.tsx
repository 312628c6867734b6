import { useRouter } from 'next/router';
import { FormPage } from '@/components/layout/form-page';
import { Form, Submit } from '@/components/ui/form';
import { Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { ExpiredLink } from './expired-link';
import { NewPasswordField } from './new-password-field';

export function ResetScreen({ token, isValid }: { token: string; isValid: boolean }) {
  const t = useMessages('account');
  const router = useRouter();
  if (!isValid) return <ExpiredLink />;
  return (
    <FormPage title={t('chooseNew')} lead={t('chooseNewLead')} noindex>
      <Section card>
        <Form action={`/api/resets/${token}`} onDone={() => router.replace('/signin?reset=1')}>
          <NewPasswordField name="password" label={t('newPassword')} />
          <Submit>{t('savePassword')}</Submit>
        </Form>
      </Section>
    </FormPage>
  );
}

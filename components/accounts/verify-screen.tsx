import { useRouter } from 'next/router';
import { FormPage } from '@/components/layout/form-page';
import { Form, Submit } from '@/components/ui/form';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { ExpiredLink } from './expired-link';

export function VerifyScreen({ token, isValid }: { token: string; isValid: boolean }) {
  const t = useMessages('account');
  const router = useRouter();
  if (!isValid) return <ExpiredLink />;
  return (
    <FormPage title={t('verify')} lead={t('verifyLead')} noindex>
      <Form
        action={`/api/verifications/${token}`}
        onSubmit={({ request }) => request().then(() => router.replace('/notices/verified'))}
      >
        <Submit>{t('verifyAction')}</Submit>
      </Form>
    </FormPage>
  );
}

import { useRouter } from 'next/router';
import { FormPage } from '@/components/layout/form-page';
import { Form, Submit } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { EmailField } from '@/components/ui/person-fields';
import { Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';

export function AskForResetScreen({ mailIsDelivered }: { mailIsDelivered: boolean }) {
  const t = useMessages('account');
  const router = useRouter();
  return (
    <FormPage title={t('reset')} lead={t('resetLead')} noindex>
      {!mailIsDelivered && <Notice tone="warning">{t('resetWithoutMail')}</Notice>}
      <Section card>
        <Form isPublic action="/api/resets" onDone={() => router.push('/notices/reset-sent')}>
          <EmailField />
          <Submit>{t('resetSend')}</Submit>
        </Form>
      </Section>
    </FormPage>
  );
}

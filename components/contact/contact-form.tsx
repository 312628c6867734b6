import { useRouter } from 'next/router';
import { TextArea } from '@/components/ui/fields';
import { Form, Submit, type Refused } from '@/components/ui/form';
import { EmailField, NameField } from '@/components/ui/person-fields';
import { Section } from '@/components/ui/structure';
import { MAX_MESSAGE } from '@/lib/features/contact/limits';
import { useMessages } from '@/lib/platform/i18n/hooks';

export function ContactForm({ refused }: { refused?: Refused }) {
  const t = useMessages('contact');
  const router = useRouter();
  return (
    <Section card>
      <Form
        isPublic
        action="/api/contact"
        refused={refused}
        onSubmit={({ request }) => request().then(() => router.push('/notices/message-sent'))}
      >
        <NameField />
        <EmailField hint={t('emailHint')} />
        <TextArea
          name="message"
          label={t('message')}
          hint={t('messageHint', { max: MAX_MESSAGE })}
          rows={6}
          required
        />
        <Submit>{t('send')}</Submit>
      </Form>
    </Section>
  );
}

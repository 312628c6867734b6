import { useRouter } from 'next/router';
import { TextArea } from '@/components/ui/fields';
import { Form, Submit, type Refused } from '@/components/ui/form';
import { EmailField, NameField } from '@/components/ui/person-fields';
import { Section } from '@/components/ui/structure';
import { MAX_MESSAGE } from '@/lib/features/contact/limits';
import { useMessages } from '@/lib/platform/i18n/hooks';

/** With the slug of an `event`, the message reports that event. */
export function ContactForm({
  refused,
  event = refused?.values.event,
}: {
  refused?: Refused;
  event?: string;
}) {
  const t = useMessages('contact');
  const router = useRouter();
  return (
    <Section card>
      <Form
        isPublic
        action="/api/contact"
        refused={refused}
        onDone={() => router.push('/notices/message-sent')}
      >
        {event && <input type="hidden" name="event" value={event} />}
        <NameField />
        <EmailField hint={t('emailHint')} />
        <TextArea
          name="message"
          label={t(event ? 'reportReason' : 'message')}
          hint={t('messageHint', { max: MAX_MESSAGE })}
          rows={6}
          required
        />
        <Submit>{t('send')}</Submit>
      </Form>
    </Section>
  );
}

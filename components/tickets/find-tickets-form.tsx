import { useRouter } from 'next/router';
import { Form, Submit, type Refused } from '@/components/ui/form';
import { EmailField } from '@/components/ui/person-fields';
import { Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';

export function FindTicketsForm({ refused }: { refused?: Refused }) {
  const t = useMessages('findTickets');
  const router = useRouter();
  return (
    <Section card>
      <Form
        isPublic
        action="/api/tickets"
        refused={refused}
        onSubmit={({ request }) => request().then(() => router.push('/notices/tickets-sent'))}
      >
        <EmailField />
        <Submit>{t('send')}</Submit>
      </Form>
    </Section>
  );
}

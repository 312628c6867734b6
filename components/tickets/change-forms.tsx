import { useRouter } from 'next/router';
import { useContext, type ReactNode } from 'react';
import { PartyFields } from '@/components/registrations/party-fields';
import { QuestionFields } from '@/components/registrations/question-fields';
import { Disclosure } from '@/components/ui/disclosure';
import { Input } from '@/components/ui/fields';
import { Form, FormContext, Submit, type Refused } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { Section } from '@/components/ui/structure';
import { ticketApi, ticketPath } from '@/lib/features/registrations/paths';
import { MAX_NAME } from '@/lib/platform/http/limits';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { TicketPage } from '@/lib/screens/tickets/ticket-page';

interface Props {
  ticket: TicketPage;
  refused?: Refused;
}

function ChangeForm({
  ticket: { token },
  refused,
  part,
  children,
}: Props & { part: 'party' | 'answers'; children: ReactNode }) {
  const t = useMessages('ticket');
  const router = useRouter();
  const showSaved = () =>
    router.replace(`${ticketPath(token)}?saved=${part}`, undefined, { scroll: false });
  return (
    <Form
      action={ticketApi(token)}
      method="PATCH"
      refused={refused}
      onSubmit={({ request }) => request().then(showSaved)}
    >
      {children}
      <Saved part={part} />
      <Submit variant="secondary">{t(`${part}Save`)}</Submit>
    </Form>
  );
}

function Saved({ part }: { part: 'party' | 'answers' }) {
  const t = useMessages('ticket');
  const { pending, error } = useContext(FormContext);
  if (useRouter().query.saved !== part || pending || error) return null;
  return (
    <Notice tone="good" role="status">
      {t(`${part}Saved`)}
    </Notice>
  );
}

export function PartyForm({ ticket, refused }: Props) {
  const t = useMessages('ticket');
  const { attendee, form } = ticket;
  const wasSent = useRouter().query.saved === 'party' || refused !== undefined;
  return (
    <Disclosure id="party" title={t('party')} hint={t('partyHint')} open={wasSent}>
      <ChangeForm ticket={ticket} refused={refused} part="party">
        <Input
          name="name"
          label={t('holder')}
          defaultValue={attendee.name}
          autoComplete="name"
          maxLength={MAX_NAME}
          required
        />
        <PartyFields form={form} held={attendee} />
      </ChangeForm>
    </Disclosure>
  );
}

export function AnswersForm({ ticket, refused }: Props) {
  const t = useMessages('ticket');
  return (
    <Section card id="answers" title={t('answers')}>
      <ChangeForm ticket={ticket} refused={refused} part="answers">
        {/* Browsers send nothing for an unticked box, so without this there might be no answers at all. */}
        <input type="hidden" name="answers._sent" value="" />
        <QuestionFields questions={ticket.form.questions} answers={ticket.answers} />
      </ChangeForm>
    </Section>
  );
}

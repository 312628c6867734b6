import { useRouter } from 'next/router';
import { Booking, openTicket, type Booked } from '@/components/registrations/booking';
import { PartyFields } from '@/components/registrations/party-fields';
import { QuestionFields } from '@/components/registrations/question-fields';
import { useParty } from '@/components/registrations/use-party';
import { ButtonLink } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { Input } from '@/components/ui/fields';
import { Form, Submit, type Refused, type Submission } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { Note, Section } from '@/components/ui/structure';
import { rsvpApi, rsvpPath } from '@/lib/features/guest-list/paths';
import { ticketPath } from '@/lib/features/registrations/paths';
import { useReload } from '@/lib/platform/browser/use-reload';
import { MAX_NAME } from '@/lib/platform/http/limits';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { RsvpPage } from '@/lib/screens/guest-list/rsvp-page';
import styles from './guest-list.module.scss';

interface Props {
  page: RsvpPage;
  refused?: Refused;
}

function AnswerForm({ page: { token, state, name, email, form }, refused }: Props) {
  const t = useMessages('rsvp');
  const router = useRouter();
  const party = useParty(form.seats, refused);
  const { closed, available } = form.seats;
  if (closed) return <Notice tone="warning">{closed.message}</Notice>;

  async function answer({ request }: Submission<{ registration?: Booked }>) {
    const { registration } = await request();
    if (registration?.token) await openTicket(router, registration.token, registration);
    else await router.replace(rsvpPath(token), undefined, { scroll: false });
  }

  const isFull = available === 0;
  return (
    <div onInput={party.onInput}>
      <Form isPublic action={rsvpApi(token)} refused={refused} onSubmit={answer}>
        {isFull && <Notice tone="warning">{t(form.waitlist ? 'fullWaitlist' : 'full')}</Notice>}
        {(!isFull || form.waitlist) && (
          <>
            <Input
              name="name"
              label={t('name')}
              defaultValue={name}
              autoComplete="name"
              maxLength={MAX_NAME}
              required
            />
            <PartyFields form={form} />
            <QuestionFields questions={form.questions} />
            <Booking form={form} party={party} submit={{ name: 'answer', value: 'yes' }}>
              <Submit name="answer" value="yes">
                {t(isFull ? 'yesWaitlist' : 'yes')}
              </Submit>
            </Booking>
          </>
        )}
        {state !== 'declined' && (
          <Submit name="answer" value="no" variant="secondary" formNoValidate>
            {t('no')}
          </Submit>
        )}
        <Note>{t('answeringAs', { email })}</Note>
      </Form>
    </div>
  );
}

function Accepted({ token, ticket }: { token: string; ticket: NonNullable<RsvpPage['ticket']> }) {
  const t = useMessages('rsvp');
  const reload = useReload();
  return (
    <>
      <ButtonLink href={ticketPath(ticket.token)} variant="primary">
        {t('openTicket')}
      </ButtonLink>
      {ticket.canCancel && ticket.hasPrice && <Note>{t('cancelOnTicket')}</Note>}
      {ticket.canCancel && !ticket.hasPrice && (
        <Confirm
          action={rsvpApi(token)}
          label={t('takeBack')}
          warning={t('takeBackWarning')}
          confirmLabel={t('takeBackConfirm')}
          onDone={reload}
        >
          <input type="hidden" name="answer" value="no" />
        </Confirm>
      )}
    </>
  );
}

export function RsvpPanel({ page, refused }: Props) {
  const t = useMessages('rsvp');
  const { token, state, note, ticket, form } = page;
  const isOff = ticket ? !ticket.canCancel : form.seats.closed !== null;
  return (
    <Section card title={t(isOff ? 'unanswered' : state)}>
      {note && state === 'unanswered' && (
        <blockquote className={styles.note} dir="auto">
          {note}
        </blockquote>
      )}
      {state !== 'unanswered' && !isOff && <p role="status">{t(`${state}Text`)}</p>}
      {ticket && isOff && form.seats.closed && (
        <Notice tone="warning">{form.seats.closed.message}</Notice>
      )}
      {ticket ? (
        <Accepted token={token} ticket={ticket} />
      ) : (
        <AnswerForm page={page} refused={refused} />
      )}
    </Section>
  );
}

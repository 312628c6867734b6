import { useRouter } from 'next/router';
import { useState } from 'react';
import { Form, Submit, type Refused, type Submission } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { EmailField, NameField } from '@/components/ui/person-fields';
import { Note, Section } from '@/components/ui/structure';
import { eventApi } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { RegistrationFormData } from '@/lib/features/registrations/availability';
import { useSeats } from '@/lib/features/registrations/hooks';
import { ticketPath } from '@/lib/features/registrations/paths';
import { PartyFields } from './party-fields';
import { QuestionFields } from './question-fields';
import { SeatMeter } from './seat-meter';

export function RegistrationPanel({
  form,
  refused,
}: {
  form: RegistrationFormData;
  refused?: Refused;
}) {
  const t = useMessages('registration');
  const router = useRouter();
  const seats = useSeats(form.slug, form.seats);
  const [repeated, setRepeated] = useState(false);
  // If the last seat goes while someone types, their form stays, and says so when it is sent.
  const [touched, setTouched] = useState(Boolean(refused));

  const isFull = [seats.ticketTypes.length > 0 ? seats.ticketTypes : [seats]]
    .flat()
    .every(({ left, waitlisted }) => left === 0 || waitlisted > 0);
  const closed = seats.closed?.message ?? (isFull && !form.waitlist && t('fullNoWaitlist'));
  const action = form.needsApproval
    ? 'request'
    : isFull && form.waitlist
      ? 'joinWaitlist'
      : 'register';

  async function register({ request }: Submission<{ registration: { token?: string } }>) {
    setRepeated(false);
    const { token } = (await request()).registration;
    if (token) await router.push(ticketPath(token));
    else setRepeated(true);
  }

  return (
    <Section card id="register" title={t('title')}>
      {!seats.closed && <SeatMeter seats={seats} />}
      {closed && !touched ? (
        <Notice tone="warning">{closed}</Notice>
      ) : (
        <div onInput={() => setTouched(true)}>
          <Form
            isPublic
            action={`${eventApi(form.slug)}/registrations`}
            refused={refused}
            onSubmit={register}
          >
            <NameField />
            <EmailField />
            <PartyFields form={{ ...form, seats }} />
            <QuestionFields questions={form.questions} />
            {repeated && (
              <Notice tone="accent" role="status">
                {t('repeated')}
              </Notice>
            )}
            <Submit>{t(action)}</Submit>
            <Note>{t(`${action}Note`)}</Note>
          </Form>
        </div>
      )}
      <Note>
        <Link href="/tickets">{t('findTickets')}</Link>
      </Note>
    </Section>
  );
}

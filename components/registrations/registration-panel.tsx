import { useRouter } from 'next/router';
import { lazy, Suspense, useState } from 'react';
import { Form, Submit, type Refused, type Submission } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { EmailField, NameField } from '@/components/ui/person-fields';
import { Note, Section } from '@/components/ui/structure';
import { eventApi } from '@/lib/features/events/paths';
import { useMemoryJson } from '@/lib/platform/browser/remembered';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { RegistrationFormData } from '@/lib/features/registrations/availability';
import { useSeats } from '@/lib/features/registrations/hooks';
import { Booking, openTicket, type Booked } from './booking';
import { PartyFields } from './party-fields';
import { QuestionFields } from './question-fields';
import { SeatMeter } from './seat-meter';
import { useParty } from './use-party';

// Only a browser that remembers a ticket loads this.
const OwnTickets = lazy(async () => ({ default: (await import('./own-tickets')).OwnTickets }));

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
  const remembers = useMemoryJson() !== null && !refused;
  const party = useParty(seats, refused);

  const closed =
    seats.closed?.message ?? (seats.available === 0 && !form.waitlist && t('fullNoWaitlist'));
  const withSeat = form.needsApproval ? 'request' : 'register';
  const action = party.fits
    ? withSeat
    : !form.waitlist
      ? 'noRoom'
      : form.needsApproval
        ? 'request'
        : 'joinWaitlist';

  async function register({ request }: Submission<{ registration: Booked }>) {
    setRepeated(false);
    const { registration } = await request();
    if (registration.token) await openTicket(router, registration.token, registration);
    else setRepeated(true);
  }

  return (
    <Section card id="register" title={t('title')}>
      {!seats.closed && <SeatMeter seats={seats} />}
      {remembers && (
        <Suspense>
          <OwnTickets eventId={form.eventId} isOpen={!closed} />
        </Suspense>
      )}
      {/* If the last seat goes while someone types, their form stays, and says so when it is sent. */}
      {closed && !party.isBegun ? (
        <Notice tone="warning">{closed}</Notice>
      ) : (
        <div onInput={party.onInput}>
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
            <Booking form={{ ...form, seats }} party={party}>
              <Submit>{t(action)}</Submit>
              <Note>{t(`${action}Note`)}</Note>
            </Booking>
          </Form>
        </div>
      )}
      <Note>
        <Link href="/tickets">{t('findTickets')}</Link>
      </Note>
    </Section>
  );
}

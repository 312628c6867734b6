import { useRouter } from 'next/router';
import { AddToCalendar } from '@/components/feeds/add-to-calendar';
import { FollowForm } from '@/components/followers/follow-form';
import { EraseWarning, RefundWarning } from '@/components/payments/ticket-money';
import { Button } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { Row } from '@/components/ui/structure';
import { useBrowserValue } from '@/lib/platform/browser/use-browser-value';
import { useReload } from '@/lib/platform/browser/use-reload';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { ticketApi } from '@/lib/features/registrations/paths';
import type { TicketPage } from '@/lib/screens/tickets/ticket-page';
import { AnswersForm, PartyForm } from './change-forms';
import { forgetTicket } from './device-memory';
import { GivenAnswers } from './given-answers';
import { RememberTicket } from './remember-ticket';
import styles from './ticket.module.scss';

export function TicketActions(ticket: TicketPage) {
  const { token, attendee, form, isOpen, calendarLinks, payment } = ticket;
  const { organiser } = ticket.followUp;
  const canChange = isOpen && ticket.event.status !== 'cancelled';
  const t = useMessages('ticket');
  const router = useRouter();
  const reload = useReload();
  const canPrint = useBrowserValue(() => 'print' in window);

  function leave() {
    forgetTicket(token, attendee.email);
    return router.replace('/notices/erased');
  }

  return (
    <div className={styles.actions}>
      {calendarLinks && (
        <Row>
          <AddToCalendar links={calendarLinks} />
          {canPrint && (
            <Button small onClick={() => print()}>
              {t('print')}
            </Button>
          )}
        </Row>
      )}
      {canChange && <PartyForm ticket={ticket} />}
      {canChange && form.questions.length > 0 && <AnswersForm ticket={ticket} />}
      <GivenAnswers {...ticket} />
      {organiser && <FollowForm {...organiser} email={attendee.email} />}
      <Row>
        {isOpen && (
          <Confirm
            action={ticketApi(token)}
            method="DELETE"
            label={t('cancel')}
            warning={t('cancelWarning')}
            confirmLabel={t('cancelConfirm')}
            onDone={reload}
          >
            {payment && <RefundWarning payment={payment} />}
          </Confirm>
        )}
        <Confirm
          action={`${ticketApi(token)}/data`}
          method="DELETE"
          label={t('erase')}
          warning={t('eraseWarning')}
          confirmLabel={t('eraseConfirm')}
          onSubmit={({ request }) => request().then(leave)}
        >
          {payment && <EraseWarning payment={payment} isOpen={isOpen} />}
        </Confirm>
      </Row>
      <RememberTicket {...ticket} />
    </div>
  );
}

import { useRouter } from 'next/router';
import { PageHead } from '@/components/layout/page-head';
import { MoneyDue, MoneyPaid } from '@/components/payments/ticket-money';
import { ButtonLink } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { Prose } from '@/components/ui/prose';
import { Column, PageHeading, Section } from '@/components/ui/structure';
import { feedbackPath } from '@/lib/features/feedback/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { TicketPage } from '@/lib/screens/tickets/ticket-page';
import { ConfirmAddress } from './confirm-address';
import { TicketActions } from './ticket-actions';
import { TicketCard } from './ticket-card';

function situationOf({ attendee: { status, awaits, checkedInAt }, event }: TicketPage) {
  // First, because refunding everyone ends their registrations, and they must still learn why.
  if (event.status === 'cancelled') return 'eventCancelled';
  if (status === 'cancelled' || status === 'declined' || status === 'expired') return status;
  if (event.isPast) return 'past';
  if (status === 'pending') return awaits.includes('address') ? 'address' : 'approval';
  return checkedInAt ? 'checkedIn' : status;
}

export function TicketScreen(ticket: TicketPage) {
  const t = useMessages('ticket');
  const { code } = useRouter().query;
  const { cancelReason } = ticket.event;
  const { feedback } = ticket.followUp;
  const { payment } = ticket;
  const situation = situationOf(ticket);
  const canConfirm = ticket.needsProof && ticket.isOpen && typeof code === 'string';
  const canAskForRefund = situation === 'eventCancelled' && ticket.isOpen && payment?.backOnCancel;
  const text = canAskForRefund ? 'eventCancelledPaidText' : (`${situation}Text` as const);
  const values = {
    position: ticket.position ?? 0,
    email: ticket.attendee.email,
    deadline: payment?.dueAt ?? '',
  };
  return (
    <Column key={ticket.token} width="medium">
      <PageHead title={t('title', { event: ticket.event.title })} noindex />
      <div role="status">
        <PageHeading
          title={t(`${situation}Title`, values)}
          lead={t(canConfirm ? 'confirmText' : text, values)}
        />
      </div>
      {canConfirm && <ConfirmAddress token={ticket.token} code={code} />}
      {situation === 'eventCancelled' && cancelReason && <Notice>{cancelReason}</Notice>}
      {feedback && (
        <ButtonLink href={feedbackPath(ticket.token)} variant="primary">
          {t(`${feedback}Feedback`)}
        </ButtonLink>
      )}
      {payment && <MoneyDue {...ticket} payment={payment} />}
      <TicketCard {...ticket} />
      {ticket.noteHtml && (
        <Section card title={t('note')}>
          <Prose html={ticket.noteHtml} />
        </Section>
      )}
      {payment && <MoneyPaid {...ticket} payment={payment} />}
      <TicketActions {...ticket} />
    </Column>
  );
}

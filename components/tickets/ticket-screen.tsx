import { useRouter } from 'next/router';
import { PageHead } from '@/components/layout/page-head';
import { Column, PageHeading } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { TicketPage } from '@/lib/screens/tickets/ticket-page';
import { ConfirmAddress } from './confirm-address';
import { TicketActions } from './ticket-actions';
import { TicketCard } from './ticket-card';

function situationOf({ attendee: { status, awaits, checkedInAt }, event }: TicketPage) {
  if (status === 'cancelled' || status === 'declined') return status;
  if (event.status === 'cancelled') return 'eventCancelled';
  if (event.isPast) return 'past';
  if (status === 'pending') return awaits.includes('address') ? 'address' : 'approval';
  return checkedInAt ? 'checkedIn' : status;
}

export function TicketScreen(ticket: TicketPage) {
  const t = useMessages('ticket');
  const { code } = useRouter().query;
  const situation = situationOf(ticket);
  const canConfirm = situation === 'address' && typeof code === 'string';
  const values = { position: ticket.position ?? 0, email: ticket.attendee.email };
  return (
    <Column width="medium">
      <PageHead title={t('title', { event: ticket.event.title })} noindex />
      <div role="status">
        <PageHeading
          title={t(`${situation}Title`, values)}
          lead={t(canConfirm ? 'confirmText' : `${situation}Text`, values)}
        />
      </div>
      {canConfirm && <ConfirmAddress token={ticket.token} code={code} />}
      <TicketCard {...ticket} />
      <TicketActions {...ticket} />
    </Column>
  );
}

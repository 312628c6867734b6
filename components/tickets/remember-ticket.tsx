import { useEffect } from 'react';
import { Note, Row } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { TicketPage } from '@/lib/screens/tickets/ticket-page';
import { remember, useRememberedTickets } from './device-memory';
import { ForgetMe } from './forget-me';

/** Opening a ticket that is still of use is what makes a browser remember it. */
export function RememberTicket({ token, attendee: { id, name, email }, form, isOpen }: TicketPage) {
  const t = useMessages('ticket');
  const { eventId } = form;
  useEffect(() => {
    if (isOpen) remember({ id, token, eventId }, { name, email });
  }, [isOpen, id, token, eventId, name, email]);

  if (!useRememberedTickets().some((ticket) => ticket.id === id)) return null;
  return (
    <Row>
      <Note>{t('remembered')}</Note>
      <ForgetMe />
    </Row>
  );
}

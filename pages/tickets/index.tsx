import { FindTicketsScreen } from '@/components/tickets/find-tickets-screen';
import { findTickets } from '@/data/messages/find-tickets';
import { form } from '@/data/messages/form';
import { layout } from '@/data/messages/layout';

// Automatically static.
export default function FindTicketsPage() {
  return <FindTicketsScreen />;
}

FindTicketsPage.catalogues = { layout, form, findTickets };

import { FindTicketsScreen } from '@/components/tickets/find-tickets-screen';
import { findTickets } from '@/.messages/findTickets';
import { form } from '@/.messages/form';
import { layout } from '@/.messages/layout';
import { statuses } from '@/.messages/statuses';
import { importMessages } from '@/lib/platform/browser/import-messages';

// Automatically static.
export default function FindTicketsPage() {
  return <FindTicketsScreen />;
}

FindTicketsPage.messages = importMessages({ layout, form, findTickets, statuses });

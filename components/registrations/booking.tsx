import dynamic from 'next/dynamic';
import type { NextRouter } from 'next/router';
import type { ComponentProps, ReactNode } from 'react';
import type { Submit } from '@/components/ui/form';
import type { RegistrationFormData } from '@/lib/features/registrations/availability';
import { ticketPath } from '@/lib/features/registrations/paths';
import type { Party } from './use-party';

// Rendered on the server, and loaded only for a ticket with a price.
const CheckoutFields = dynamic(() => import('@/components/payments/checkout-fields'));

export interface BookingProps {
  form: RegistrationFormData;
  party: Party;
  /** What the button sends along, where the form has several. */
  submit?: ComponentProps<typeof Submit>;
  /** The button and note that a free ticket has. */
  children: ReactNode;
}

/** The end of a registration form: for a ticket with a price, the way to pay and the total. */
export function Booking(props: BookingProps) {
  const { form, party, children } = props;
  const { terms } = form.seats;
  if (!terms || !form.checkoutMessages || !party.type?.offer?.price) return children;
  return <CheckoutFields {...props} terms={terms} messages={form.checkoutMessages} />;
}

export interface Booked {
  token?: string;
  payment?: { url?: string | null } | null;
}

/** The ticket comes before the card page, so that Back leads to it and the browser remembers it. */
export async function openTicket(router: NextRouter, token: string, { payment }: Booked) {
  await router.push(ticketPath(token));
  if (payment?.url) location.assign(payment.url);
}

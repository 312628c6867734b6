import { atExactAddress } from '@/lib/features/events/audience';
import { toMailItem } from '@/lib/features/events/mail-item';
import { mapUrlOf } from '@/lib/features/events/paths';
import type { EventDocument } from '@/lib/features/events/schema';
import { sign } from '@/lib/platform/db/signature';
import { siteLink } from '@/lib/platform/http/site-link';
import { translator, type Messages } from '@/lib/platform/i18n/messages';
import { formatMoney } from '@/lib/platform/i18n/money';
import type { Letter } from '@/lib/platform/mail/letter';
import type { Outgoing } from '@/lib/platform/mail/outbox';
import { doorCodeOf } from './door-code';
import { causeOf, mayQuoteOwner, ownerOf } from './mail-cause';
import { invitationFor } from './invitation';
import { receiptPath, ticketPath } from './paths';
import { paymentLines } from './payment-lines';
import { ticketTypeName } from './public-registration';
import type { Registration } from './schema';

type OccasionOf<Key> = Key extends `${infer Name}.subject` ? Name : never;
export type Occasion = OccasionOf<keyof Messages['ticketMail']>;

interface Traits {
  /** Whether it puts the event into a calendar, or takes it out. */
  calendar?: 'REQUEST' | 'CANCEL';
  /** Whether a stranger can bring it about, through a public form. */
  byVisitor?: true;
}

const occasions: Record<Occasion, Traits> = {
  address: { byVisitor: true },
  approval: { byVisitor: true },
  waitlisted: { byVisitor: true },
  repeated: { byVisitor: true },
  partyChanged: { byVisitor: true },
  confirmed: { byVisitor: true, calendar: 'REQUEST' },
  promoted: { byVisitor: true, calendar: 'REQUEST' },
  cancelled: { byVisitor: true, calendar: 'CANCEL' },
  approved: { calendar: 'REQUEST' },
  changed: { calendar: 'REQUEST' },
  declined: { calendar: 'CANCEL' },
  eventCancelled: { calendar: 'CANCEL' },
  reminder: {},
  toPay: { byVisitor: true },
  promotedToPay: { byVisitor: true },
  approvedToPay: {},
  paymentReminder: { byVisitor: true },
  expired: { byVisitor: true },
  receipt: {},
  refundOwed: {},
  refunded: {},
};

/** An organiser's approval gives a seat without proof of the address, but leaves the first link. */
export const needsProof = ({ awaits, unproven }: Registration) =>
  unproven ?? awaits.includes('address');

/** The ticket's path, with the proof of having read the mail while the address is unconfirmed. */
export async function mailedTicketPath(registration: Registration): Promise<string> {
  const { token } = registration;
  return (
    ticketPath(token) + (needsProof(registration) ? `?code=${await sign('address', token)}` : '')
  );
}

async function itemOf(event: EventDocument, registration: Registration, admits: boolean) {
  const { locale, size, payment } = registration;
  const t = translator(locale, 'ticketMail');
  const item = toMailItem(event, locale);
  const [host, type] = [(await ownerOf(event))?.name, ticketTypeName(event, registration)];
  if (admits && event.privateLocation) item.lines.push(event.privateLocation);
  if (host) item.lines.push(t('host', { name: host }));
  if (type) item.lines.push(t('ticketType', { name: type }));
  if (size > 1) item.lines.push(t('party', { count: size }));
  if (admits && event.onlineUrl) item.lines.push(t('online', { url: event.onlineUrl }));
  if (payment) item.lines.push(...(await paymentLines(event, registration, payment)));
  return item;
}

/** What makes a mail a ticket: enough to find the place and get in without a network. */
async function ticketParts(event: EventDocument, registration: Registration) {
  const { confirmationNote, location } = atExactAddress(event);
  const t = translator(registration.locale, 'ticketMail');
  const receipt = {
    label: t('receiptLink'),
    url: siteLink(registration.locale, receiptPath(registration.token)),
  };
  return {
    markdown: ((await mayQuoteOwner(event)) && confirmationNote) || undefined,
    links: [
      ...(location ? [{ label: t('map'), url: mapUrlOf(location) }] : []),
      ...(registration.payment?.charges.length ? [receipt] : []),
    ],
    qrCode: { content: doorCodeOf(registration), caption: t('qrCode') },
  };
}

interface Details {
  key: string;
  /** Whether the event is, or has been until now, in this person's calendar. */
  inCalendar?: boolean;
  /** Of the payment or the refund that it is about. */
  amount?: number;
}

/** A mail to the holder of a registration: an organiser's words, or ours in the holder's language. */
export async function mailAbout(
  occasion: Occasion | Pick<Letter, 'subject' | 'paragraphs' | 'markdown' | 'replyTo'>,
  event: EventDocument,
  registration: Registration,
  { key, amount, inCalendar = registration.status === 'confirmed' }: Details,
): Promise<Outgoing> {
  const { _id, email, locale, status, awaits, payment } = registration;
  const t = translator(locale, 'ticketMail');
  const traits = typeof occasion === 'string' ? occasions[occasion] : {};
  const admits = status === 'confirmed' && traits.calendar !== 'CANCEL';
  const money = { amount: payment && amount ? formatMoney(amount, payment.currency, locale) : '' };
  const action = status === 'awaiting_payment' ? 'payAction' : 'ticketAction';
  const words =
    typeof occasion === 'string'
      ? {
          subject: t(`${occasion}.subject`, { event: event.title }),
          // Without the name, which anyone can have typed for this address.
          paragraphs: [t('greeting'), t(`${occasion}.text`, money)],
          replyTo: event.replyTo ?? undefined,
          footer: event.replyTo ? t('replyFooter') : undefined,
          ...(admits && (await ticketParts(event, registration))),
        }
      : occasion;

  return {
    key,
    to: email,
    locale,
    cause: await causeOf(event, registration, traits.byVisitor),
    personId: _id,
    eventId: event._id,
    letter: {
      ...words,
      items: [await itemOf(event, registration, admits)],
      action: {
        label: t(awaits.includes('address') ? 'confirmAction' : action),
        url: siteLink(locale, await mailedTicketPath(registration)),
      },
      calendar:
        traits.calendar && inCalendar
          ? invitationFor(admits ? atExactAddress(event) : event, registration, traits.calendar)
          : undefined,
    },
  };
}

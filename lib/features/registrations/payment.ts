import type { DiscountCode, PaymentMethod } from '@/lib/features/events/payment-options';
import type { Hold, Repayment } from '@/lib/features/events/seat-counter';

// What a registration stores about its money. The payments feature keeps it up to date.

/** Money that has arrived. */
export interface Charge {
  /** For a card, the provider's. */
  id: string;
  method: PaymentMethod;
  amount: number;
  at: Date;
  /** It has yet to be answered with a seat or a refund. */
  unanswered?: true;
  /** While unanswered: it came late and no seats were free, so it asks for none again. */
  foundNoSeats?: true;
  /** It bought nothing, and so all of it goes back. */
  returned?: true;
}

/** `owed` waits for the organiser or to be sent to the card provider, and `pending` for the provider. */
export const refundStatuses = ['owed', 'pending', 'done', 'failed'] as const;

export interface Refund {
  id: string;
  chargeId: string;
  method: PaymentMethod;
  amount: number;
  /** `unusable` is money that came too late for a seat, twice, or for another price. */
  reason: Repayment['reason'] | 'unusable';
  status: (typeof refundStatuses)[number];
  /** When it was given its status. */
  at: Date;
  /** How often it has been sent again after failing. Each is a new refund to the provider. */
  retries?: number;
  /** The organiser has paid it back outside the card provider. */
  byHand?: true;
}

/** The terms on which a party registered. No edit of the event changes them. */
export interface Price {
  currency: string;
  /** Of one seat. */
  unitPrice: number;
  discount: Omit<DiscountCode, 'maxUses'> | null;
  /** Of the whole party, after the discount. */
  amount: number;
}

/** A mail that is still to be queued. */
export interface Notice {
  key: string;
  kind: 'receipt' | 'paymentReminder' | 'refundOwed' | 'refunded';
  amount: number;
}

export interface Payment extends Price, Hold {
  /** Names it on a bank statement and on the receipt. */
  reference: string;
  /** The day on which the event was to start. Whoever bought for another day may always cancel. */
  boughtFor: string;
  /** What the event promised then. A later edit can only be more generous. */
  refundUntilHours: number | null;
  /** The card provider's page, for as long as it can be paid on. */
  checkout: { id: string; url: string; amount: number; openedAt: Date } | null;
  charges: Charge[];
  refunds: Refund[];
  /** Left by the move that ended the registration, until it has been turned into refunds. */
  repayment: Repayment | null;
  /** Whether any refund is not yet done. */
  outstanding: boolean;
  reminded?: true;
  notices: Notice[];
  /** When the job has to look at it next. */
  checkAt: Date | null;
  /** Rises with every write, so that each can depend on what it has read. */
  version: number;
}

const sum = (items: { amount: number }[]) => items.reduce((total, { amount }) => total + amount, 0);

export const paidOf = ({ charges }: Payment) => sum(charges);

/** What has gone back. */
export const refundedOf = ({ refunds }: Payment) =>
  sum(refunds.filter(({ status }) => status === 'done'));

/** What has yet to go back. */
export const owedOf = (payment: Payment) => sum(payment.refunds) - refundedOf(payment);

/** What has been paid and is not promised back. */
export const refundableOf = (payment: Payment) => paidOf(payment) - sum(payment.refunds);

/** Only the very amount pays for a ticket, and a later refund does not make it unpaid. */
export const isPaid = ({ amount, charges }: Payment) =>
  amount === 0 || charges.some((charge) => !charge.returned && charge.amount === amount);

/** What the party has yet to pay, if it is to come. */
export const dueOf = (payment: Payment) => (isPaid(payment) ? 0 : payment.amount);

import { ButtonLink } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { Section } from '@/components/ui/structure';
import { eventPath } from '@/lib/features/events/paths';
import { receiptPath } from '@/lib/features/registrations/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { TicketPage } from '@/lib/screens/tickets/ticket-page';
import type { TicketPayment } from '@/lib/screens/tickets/ticket-payment';
import { PaySection } from './pay-section';

type Props = TicketPage & { payment: TicketPayment };

/** What is still to be paid, and how. */
export function MoneyDue({ token, attendee: { status }, event, form, payment }: Props) {
  const t = useMessages('ticketPayment');
  const { due: amount, method, paid } = payment;
  if (status === 'expired' && event.status !== 'cancelled') {
    const { closed, available } = form.seats;
    return (
      <>
        {method === 'transfer' && !paid && <Notice>{t('alreadySent')}</Notice>}
        {closed && <Notice tone="warning">{closed.message}</Notice>}
        {!closed && (available !== 0 || form.waitlist) && (
          <div>
            <ButtonLink href={`${eventPath(event.slug)}#register`} variant="primary">
              {t('registerAgain')}
            </ButtonLink>
          </div>
        )}
      </>
    );
  }
  if (!amount) return null;
  if (status === 'awaiting_payment') return <PaySection {...{ token, payment, amount }} />;
  if (status !== 'confirmed') return <Notice>{t('later', { amount })}</Notice>;
  return (
    <Notice tone="accent">
      <strong>{t('toPay', { amount })}</strong>
      <p>{t('doorLead')}</p>
    </Notice>
  );
}

/** What has been paid, and what has gone back or is to go back. */
export function MoneyPaid({ token, isOpen, payment }: Props) {
  const t = useMessages('ticketPayment');
  const { paid, refundUntil } = payment;
  if (!paid) return null;
  const lines = [
    ...(['refunded', 'refundOnItsWay', 'refundOwed'] as const).map((state) => {
      const amount = payment[state];
      return amount && t(state, { amount });
    }),
    isOpen && refundUntil && t('refundUntil', { time: refundUntil }),
  ];
  return (
    <Section
      card
      title={t('paid', { amount: paid })}
      lead={lines.filter(Boolean).join(' ')}
      action={
        <ButtonLink href={receiptPath(token)} small>
          {t('receipt')}
        </ButtonLink>
      }
    />
  );
}

/** Says, before a registration is ended, what becomes of its money. */
export function RefundWarning({ payment }: { payment: TicketPayment }) {
  const t = useMessages('ticketPayment');
  const { backOnCancel, refundable, method } = payment;
  if (!refundable) return null;
  return (
    <strong>
      {backOnCancel
        ? t('cancelRefund', { amount: backOnCancel, method })
        : t('cancelNoRefund', { amount: refundable })}
    </strong>
  );
}

export function EraseWarning({ payment, isOpen }: { payment: TicketPayment; isOpen: boolean }) {
  const t = useMessages('ticketPayment');
  if (!payment.paid) return null;
  return (
    <>
      {isOpen && <RefundWarning payment={payment} />}
      <p>{t('eraseKeeps')}</p>
    </>
  );
}

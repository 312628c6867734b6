import useSWR from 'swr';
import type { Booked } from '@/components/registrations/booking';
import { Form, Submit, type Submission } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { Row, Section } from '@/components/ui/structure';
import { ticketApi } from '@/lib/features/registrations/paths';
import { getJson } from '@/lib/platform/browser/request';
import { useReload } from '@/lib/platform/browser/use-reload';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { ApiTicket } from '@/lib/screens/tickets/ticket-page';
import type { TicketPayment } from '@/lib/screens/tickets/ticket-payment';
import { TransferCard } from './transfer-card';

interface Props {
  token: string;
  payment: TicketPayment;
  amount: string;
}

/** For as long as the seats are held unpaid. */
export function PaySection({ token, payment: { method, transfer, otherMethods }, amount }: Props) {
  const t = useMessages('ticketPayment');
  const reload = useReload();
  // The money can arrive, or the time run out, while the page is open.
  useSWR(ticketApi(token), getJson<ApiTicket>, {
    refreshInterval: 15_000,
    onSuccess: ({ registration }) => registration.status !== 'awaiting_payment' && reload(),
  });

  async function pay({ request }: Submission<Booked>) {
    const { payment } = await request();
    if (payment?.url) location.assign(payment.url);
    else await reload();
  }

  return (
    <Section card id="pay" title={t('toPay', { amount })} lead={t(`${method}Lead`)}>
      {transfer && <TransferCard transfer={transfer} amount={amount} />}
      {method === 'transfer' && !transfer && <Notice tone="warning">{t('noAccount')}</Notice>}
      {(method === 'card' || otherMethods.length > 0) && (
        <Form action={`${ticketApi(token)}/payment`} onSubmit={pay}>
          {method === 'card' && <Submit>{t('pay', { amount })}</Submit>}
          {otherMethods.length > 0 && (
            <Row>
              {otherMethods.map((other) => (
                <Submit key={other} name="paymentMethod" value={other} variant="secondary" small>
                  {t('instead', { method: other })}
                </Submit>
              ))}
            </Row>
          )}
        </Form>
      )}
    </Section>
  );
}

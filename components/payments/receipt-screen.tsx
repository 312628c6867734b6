import type { ReactNode } from 'react';
import { PageHead } from '@/components/layout/page-head';
import { Button, ButtonLink } from '@/components/ui/button';
import { Column, Note, PageHeading, Row, Section } from '@/components/ui/structure';
import { ticketPath } from '@/lib/features/registrations/paths';
import { useBrowserValue } from '@/lib/platform/browser/use-browser-value';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { ReceiptPage } from '@/lib/screens/tickets/receipt-page';
import styles from './payments.module.scss';

function Line({
  amount,
  isSum,
  children,
}: {
  amount: string;
  isSum?: boolean;
  children: ReactNode;
}) {
  return (
    <tr className={isSum ? styles.sum : undefined}>
      <th scope="row">{children}</th>
      <td>{amount}</td>
    </tr>
  );
}

export function ReceiptScreen(receipt: ReceiptPage) {
  const { token, reference, buyer, seller, event, discount, movements, owed } = receipt;
  const t = useMessages('receipt');
  const canPrint = useBrowserValue(() => 'print' in window);
  const parties = [
    [t('event'), event.title, event.when],
    [t('reference'), reference],
    [t('buyer'), buyer.name, buyer.email],
    [t('seller'), seller],
  ];

  return (
    <Column width="medium">
      <PageHead title={t('pageTitle', { reference })} noindex />
      <PageHeading title={t('title')}>
        <div className={styles.onScreen}>
          <Row>
            <ButtonLink href={ticketPath(token)} small>
              {t('back')}
            </ButtonLink>
            {canPrint && (
              <Button small onClick={() => print()}>
                {t('print')}
              </Button>
            )}
          </Row>
        </div>
      </PageHeading>
      <Section card>
        <dl className={styles.parties}>
          {parties.map(([label, value, detail]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
              {detail && <dd>{detail}</dd>}
            </div>
          ))}
        </dl>
        <table className={styles.table}>
          <tbody>
            <Line amount={receipt.full}>{t('seats', receipt.seats)}</Line>
            {discount && <Line amount={discount.off}>{t('discount', discount)}</Line>}
            <Line amount={receipt.total} isSum>
              {t('total')}
            </Line>
            {movements.map((movement, n) => (
              <Line key={n} amount={movement.amount}>
                {t(movement.kind, movement)}
              </Line>
            ))}
            {movements.length > 1 && (
              <Line amount={receipt.net} isSum>
                {t('net')}
              </Line>
            )}
          </tbody>
        </table>
        {owed && <p>{t('owed', { amount: owed })}</p>}
        <Note>{t('noInvoice')}</Note>
      </Section>
    </Column>
  );
}

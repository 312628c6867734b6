import { EventLayout, type ManagedEvent } from '@/components/dashboard/event-layout';
import { Figures } from '@/components/dashboard/figures';
import { buttonClass, ButtonLink } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { EmptyState } from '@/components/ui/empty-state';
import { Checkbox } from '@/components/ui/fields';
import { Note, Row, Section } from '@/components/ui/structure';
import { eventApi, manageEventPath, withQuery } from '@/lib/features/events/paths';
import type { Outstanding } from '@/lib/features/takings/outstanding';
import type { Totals } from '@/lib/features/takings/totals';
import { useReload } from '@/lib/platform/browser/use-reload';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { usesDecimalComma } from '@/lib/platform/i18n/locales';
import { OutstandingRefunds } from './outstanding-refunds';
import { RefundEveryone } from './refund-everyone';
import { TotalsTable } from './totals-table';
import { useMoney } from './use-money';

interface Props extends ManagedEvent {
  totals: Totals;
  outstanding: Outstanding;
  /** Registrations whose seats are held unpaid. */
  unpaid: number;
}

function UnpaidSeats({ slug, count }: { slug: string; count: number }) {
  const t = useMessages('takings');
  const reload = useReload();
  return (
    <Section card title={t('holds', { count })} lead={t('holdsLead')}>
      <Row>
        <ButtonLink href={`${manageEventPath(slug)}/attendees?status=awaiting_payment`} small>
          {t('holdsShow')}
        </ButtonLink>
        <Confirm
          action={`${eventApi(slug)}/holds/release`}
          label={t('release')}
          warning={t('releaseWarning')}
          confirmLabel={t('releaseConfirm')}
          onDone={reload}
        >
          <Checkbox name="waiting" label={t('releaseWaiting')} />
        </Confirm>
      </Row>
    </Section>
  );
}

function Takings({ header, totals, outstanding, unpaid, currency }: Props & { currency: string }) {
  const t = useMessages('takings');
  const locale = useLocale();
  const money = useMoney(currency);
  const { slug, status } = header;
  const { total, byType, byMethod } = totals;
  const separator = usesDecimalComma(locale) ? 'semicolon' : null;
  const csv = withQuery(`${eventApi(slug)}/payments`, { format: 'csv', locale, separator });
  const figures = ['received', 'refunded', 'net', 'due'] as const;

  return (
    <>
      <Figures figures={figures.map((figure) => [t(figure), money(total[figure])])} />
      {status === 'cancelled' && total.refundable > 0 && (
        <RefundEveryone slug={slug} currency={currency} amount={total.refundable} />
      )}
      {outstanding.count > 0 && (
        <OutstandingRefunds slug={slug} currency={currency} owed={total.owed} {...outstanding} />
      )}
      {unpaid > 0 && <UnpaidSeats slug={slug} count={unpaid} />}
      <Section
        card
        title={t('totals')}
        lead={t('totalsLead')}
        action={
          <a className={buttonClass({ small: true })} href={csv}>
            {t('export')}
          </a>
        }
      >
        <TotalsTable
          title={t('byType')}
          currency={currency}
          rows={byType.map((type) => ({
            ...type,
            label: type.name,
            note: t('seats', { count: type.seats }),
          }))}
        />
        <TotalsTable
          title={t('byMethod')}
          currency={currency}
          rows={byMethod.map((row) => ({ ...row, label: t(row.method) }))}
        />
        {total.owed > 0 && <Note>{t('owedNote', { amount: money(total.owed) })}</Note>}
      </Section>
    </>
  );
}

export function PaymentsScreen(props: Props) {
  const t = useMessages('takings');
  const { currency, total } = props.totals;
  return (
    <EventLayout viewer={props.viewer} header={props.header}>
      {currency && total.received + total.due + props.unpaid > 0 ? (
        <Takings {...props} currency={currency} />
      ) : (
        <EmptyState icon="people" title={t('empty')} text={t('emptyText')} />
      )}
    </EventLayout>
  );
}

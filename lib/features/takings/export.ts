import type { EventDocument } from '@/lib/features/events/schema';
import { ticketTypeName } from '@/lib/features/registrations/public-registration';
import type { Separator } from '@/lib/platform/http/csv';
import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
import { toDecimal } from '@/lib/platform/i18n/money';
import { clockTimeAt } from '@/lib/platform/time/clock-time';
import { movementsOf, pricedRegistrations } from './movements';

/** A spreadsheet that expects semicolons reads only a decimal comma as a number. */
export const amountCell = (amount: number, currency: string, separator: Separator) =>
  toDecimal(amount, currency).replace('.', separator === 'semicolon' ? ',' : '.');

const columns = [
  'time',
  'reference',
  'name',
  'email',
  'type',
  'code',
  'method',
  'currency',
] as const;

/**
 * The header, and a row for each payment and each finished refund. Refunds have a column of their
 * own, because a cell that starts with a minus sign would be taken for a formula.
 */
export async function* movementRows(event: EventDocument, separator: Separator, locale: Locale) {
  const t = translator(locale, 'takings');
  yield [...columns.map((column) => t(`column.${column}`)), t('received'), t('refunded')];

  for await (const { registration, payment } of pricedRegistrations(event)) {
    for (const { at, method, received, refunded } of movementsOf(payment)) {
      yield [
        clockTimeAt(at, event.timeZone).replace('T', ' '),
        payment.reference,
        registration.name,
        registration.email,
        ticketTypeName(event, registration),
        payment.discount?.code,
        t(method),
        payment.currency,
        ...[received, refunded].map((amount) => amountCell(amount, payment.currency, separator)),
      ];
    }
  }
}

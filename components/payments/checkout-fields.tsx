import { useContext, useState } from 'react';
import useSWR from 'swr';
import type { BookingProps } from '@/components/registrations/booking';
import { Fold } from '@/components/ui/fold';
import { FormContext, Submit } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { Options } from '@/components/ui/options';
import { Note } from '@/components/ui/structure';
import { eventApi } from '@/lib/features/events/paths';
import type { Terms } from '@/lib/features/registrations/offer';
import { send, type RequestError } from '@/lib/platform/browser/request';
import { translate } from '@/lib/platform/i18n/format';
import { useLocale } from '@/lib/platform/i18n/hooks';
import type { Messages } from '@/lib/platform/i18n/messages';
import { formatMoney } from '@/lib/platform/i18n/money';
import styles from './checkout.module.scss';
import { CodeField } from './code-field';

interface Props extends BookingProps {
  terms: Terms;
  messages: Messages['checkout'];
}

export default function CheckoutFields({ form, party, submit, terms, messages, children }: Props) {
  const locale = useLocale();
  const t = translate(locale, messages);
  const sent = useContext(FormContext);
  const [code, setCode] = useState(sent.values?.discountCode ?? '');
  const { type, guests } = party;
  const price = type?.offer?.price ?? 0;
  const asked = { ticketType: type?.id, guests, discountCode: code };
  const { data, error } = useSWR<{ quote: { amount: number } }, RequestError>(
    code ? [form.slug, asked, price] : null,
    () => send('POST', `${eventApi(form.slug)}/quotes`, asked),
    // Guesses at codes are counted, so one is sent only when something has changed.
    { shouldRetryOnError: false, revalidateOnFocus: false, revalidateOnReconnect: false },
  );

  const money = (amount: number) => formatMoney(amount, terms.currency, locale);
  const full = price * (guests + 1);
  const total = data?.quote.amount ?? full;
  const getsSeat = party.fits && !form.needsApproval;
  const cannotPay = total > 0 && terms.methods.length === 0;
  const refusal = error?.body && (error.body.fields?.discountCode ?? error.body.message);
  const codeError = refusal && { code: '', message: '', fields: { discountCode: refusal } };

  return (
    <>
      {total > 0 && terms.methods.length > 0 && (
        <Options
          name="paymentMethod"
          label={t('method')}
          options={terms.methods.map((method) => ({
            value: method,
            label: t(method),
            lines: [getsSeat && t(`${method}Hint`)],
          }))}
        />
      )}
      {terms.takesCodes && (
        <Fold label={t('hasCode')} startsOpen={code !== ''}>
          <FormContext value={{ ...sent, error: codeError || sent.error }}>
            <CodeField label={t('code')} applyLabel={t('apply')} onApply={setCode} />
          </FormContext>
        </Fold>
      )}
      <div className={styles.total} aria-live="polite">
        {(guests > 0 || total < full) && (
          <p>
            {t('seats', { count: guests + 1, price: money(price) })} <span>{money(full)}</span>
          </p>
        )}
        {total < full && (
          <p>
            {t('discount', { code: code.toUpperCase() })} <span>{money(total - full)}</span>
          </p>
        )}
        <p>
          {t('total')} <span suppressHydrationWarning>{money(total)}</span>
        </p>
      </div>
      <noscript>
        <Note>{t('withoutScript')}</Note>
      </noscript>
      {cannotPay && <Notice tone="warning">{t('noMethod')}</Notice>}
      {!cannotPay && (getsSeat && total > 0 ? <Submit {...submit}>{t('book')}</Submit> : children)}
      {total > 0 && !cannotPay && (
        <Note>{getsSeat ? terms.refundPolicy : `${t('payLater')} ${terms.refundPolicy}`}</Note>
      )}
    </>
  );
}

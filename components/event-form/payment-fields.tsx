import { useContext } from 'react';
import { Checkbox, Select } from '@/components/ui/fields';
import { FormContext } from '@/components/ui/form';
import formStyles from '@/components/ui/form.module.scss';
import { Link } from '@/components/ui/link';
import { Note, Pair } from '@/components/ui/structure';
import type { PaymentMethod } from '@/lib/features/events/payment-options';
import { paymentSettingsPath } from '@/lib/features/payees/paths';
import { useBrowserValue } from '@/lib/platform/browser/use-browser-value';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { currencies } from '@/lib/platform/i18n/money';
import type { Binding } from './binding';
import styles from './event-form.module.scss';
import { currencyOf } from './price-values';
import type { Values } from './values';

/** The event's owner, who gets the money: what they have set up, and whether they are editing. */
export interface Payee {
  methods: PaymentMethod[];
  isViewer: boolean;
}

const REFUND_HOURS = [0, 24, 48, 72, 7 * 24, 14 * 24, 30 * 24];

function CurrencyField({ form }: { form: Binding<Values> }) {
  const t = useMessages('eventForm');
  const locale = useLocale();
  const chosen = currencyOf(form.values);
  // Node and browsers know different currencies, under different names.
  const names = useBrowserValue(() => true) && new Intl.DisplayNames(locale, { type: 'currency' });
  return (
    <Select {...form.text('currency')} value={chosen} label={t('currency')}>
      {[...new Set([...(names ? currencies() : []), chosen])].map((code) => (
        <option key={code} value={code}>
          {names ? `${code} · ${names.of(code)}` : code}
        </option>
      ))}
    </Select>
  );
}

export function PaymentFields({ form, payee }: { form: Binding<Values>; payee: Payee }) {
  const t = useMessages('prices');
  const names = useMessages('eventForm');
  const problem = useContext(FormContext).error?.fields?.paymentMethods;
  const { paymentMethods: ticked, refundUntilHours } = form.values;
  // The API takes any number of hours, and one that was set there has to stay.
  const deadlines = [...new Set([...REFUND_HOURS, Number(refundUntilHours)])].sort((a, b) => a - b);

  const toggle = (method: PaymentMethod) =>
    form.change({
      paymentMethods: ticked.includes(method)
        ? ticked.filter((other) => other !== method)
        : [...ticked, method],
    });

  function hintFor(method: PaymentMethod) {
    if (payee.methods.includes(method)) return t(`${method}Hint`);
    if (!payee.isViewer) return t('ownerSetsUp');
    return (
      <>
        <Link href={paymentSettingsPath}>{t('setUp', { method })}</Link>
        {` · ${t('setUpKept')}`}
      </>
    );
  }

  return (
    <div className={styles.items}>
      <div>
        <h3>{t('payment')}</h3>
        <Note>{t('paymentHint')}</Note>
      </div>
      <div>
        <fieldset className={formStyles.choices}>
          <legend>{names('paymentMethods')}</legend>
          {(['card', 'transfer', 'door'] as const).map((method) => (
            <Checkbox
              key={method}
              name={`paymentMethods.${method}`}
              label={t(method)}
              hint={hintFor(method)}
              checked={ticked.includes(method)}
              disabled={!payee.methods.includes(method) && !ticked.includes(method)}
              onChange={() => toggle(method)}
              {...(problem && { 'aria-invalid': true })}
            />
          ))}
          {problem && <p className={formStyles.error}>{problem}</p>}
        </fieldset>
      </div>
      <Pair>
        <CurrencyField form={form} />
        <Select
          {...form.text('refundUntilHours')}
          label={names('refundUntilHours')}
          hint={t('refundHint')}
        >
          <option value="">{t('refundNever')}</option>
          {deadlines.map((hours) => (
            <option key={hours} value={hours}>
              {hours > 0 && hours % 24 === 0
                ? t('refundDays', { days: hours / 24 })
                : t('refundHours', { hours })}
            </option>
          ))}
        </Select>
      </Pair>
    </div>
  );
}

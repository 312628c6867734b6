import { useState } from 'react';
import { Button } from '@/components/ui/button';
import { Disclosure } from '@/components/ui/disclosure';
import { Input } from '@/components/ui/fields';
import { Fold } from '@/components/ui/fold';
import { Pair } from '@/components/ui/structure';
import { eventLimits } from '@/lib/features/events/limits';
import type { FullEvent } from '@/lib/features/events/public-event';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { formatMoney, fromDecimal } from '@/lib/platform/i18n/money';
import type { Binding } from './binding';
import { DiscountFields } from './discount-fields';
import { ItemList } from './item-list';
import { PaymentFields, type Payee } from './payment-fields';
import { blankType, currencyOf, isPriced, type TicketTypeValues } from './price-values';
import type { Values } from './values';

interface Props {
  form: Binding<Values>;
  payee: Payee;
  discountUses?: FullEvent['discountUses'];
}

/** The ticket types. Everything about payment appears with the first price. */
export function TicketFields({ form, payee, discountUses = [] }: Props) {
  const t = useMessages('prices');
  const names = useMessages('eventForm');
  const locale = useLocale();
  const [asksPrice, setAsksPrice] = useState(false);
  const { ticketTypes, paymentMethods } = form.values;
  const priced = isPriced(ticketTypes);
  // The card opens if there is a price, and stays open when that price is emptied.
  const [hasBeenPriced, setHasBeenPriced] = useState(priced);
  if (priced && !hasBeenPriced) setHasBeenPriced(true);
  const currency = currencyOf(form.values);

  function setTypes(types: TicketTypeValues[]) {
    const isFirstPrice = !priced && isPriced(types) && paymentMethods.length === 0;
    form.change({ ticketTypes: types, ...(isFirstPrice && { paymentMethods: payee.methods }) });
  }

  function askPrice() {
    setAsksPrice(true);
    setTypes([{ ...blankType, name: t('firstType') }]);
  }

  function inBrief({ name, price }: TicketTypeValues) {
    const amount = price && fromDecimal(price, currency);
    return amount ? `${name} ${formatMoney(amount, currency, locale, { asPrice: true })}` : name;
  }

  return (
    <Disclosure
      open={hasBeenPriced}
      title={t('title')}
      hint={ticketTypes.map(inBrief).filter(Boolean).join(' · ') || t('freeHint')}
    >
      {ticketTypes.length === 0 && (
        <div>
          <Button onClick={askPrice}>{t('setPrice')}</Button>
        </div>
      )}
      <ItemList
        name="ticketTypes"
        items={ticketTypes}
        blank={blankType}
        max={eventLimits.ticketTypes}
        onChange={setTypes}
      >
        {({ text, values }) => (
          <>
            <Pair>
              <Input {...text('name')} label={names('typeName')} />
              <Input
                {...text('price')}
                inputMode="decimal"
                autoComplete="off"
                autoFocus={asksPrice && ticketTypes.length === 1}
                label={priced ? t('priceIn', { currency }) : t('price')}
                placeholder={t('free')}
              />
              <Input
                {...text('capacity')}
                type="number"
                min={0}
                label={names('typeCapacity')}
                optional
              />
            </Pair>
            <Fold
              label={t('more')}
              startsOpen={Boolean(values.description || values.saleOpens || values.saleCloses)}
            >
              <Input
                {...text('description')}
                maxLength={eventLimits.ticketDescription}
                label={t('description')}
                optional
              />
              <Pair>
                <Input
                  {...text('saleOpens')}
                  type="datetime-local"
                  label={t('saleOpens')}
                  optional
                />
                <Input
                  {...text('saleCloses')}
                  type="datetime-local"
                  label={t('saleCloses')}
                  hint={t('saleClosesHint')}
                  optional
                />
              </Pair>
            </Fold>
          </>
        )}
      </ItemList>
      {priced && <PaymentFields form={form} payee={payee} />}
      {priced && <DiscountFields form={form} uses={discountUses} />}
    </Disclosure>
  );
}

import { Input, Select } from '@/components/ui/fields';
import { Pair } from '@/components/ui/structure';
import { eventLimits } from '@/lib/features/events/limits';
import type { FullEvent } from '@/lib/features/events/public-event';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Binding } from './binding';
import { ItemList } from './item-list';
import { blankCode, currencyOf } from './price-values';
import type { Values } from './values';

interface Props {
  form: Binding<Values>;
  uses: FullEvent['discountUses'];
}

export function DiscountFields({ form, uses }: Props) {
  const t = useMessages('prices');
  function usesOf(code: string) {
    const count = uses.find((counted) => counted.code === code)?.uses;
    return count ? t('codeUses', { count }) : undefined;
  }

  return (
    <ItemList
      name="discountCodes"
      items={form.values.discountCodes}
      blank={blankCode}
      max={eventLimits.discountCodes}
      onChange={(discountCodes) => form.change({ discountCodes })}
    >
      {({ text, values }) => (
        <>
          <Pair>
            <Input
              {...text('code')}
              autoCapitalize="characters"
              autoComplete="off"
              maxLength={eventLimits.discountCode}
              label={t('code')}
              hint={usesOf(values.code)}
            />
            <Input {...text('maxUses')} type="number" min={0} label={t('maxUses')} optional />
          </Pair>
          <Pair>
            <Select {...text('kind')} label={t('codeKind')}>
              <option value="percent">{t('kindPercent')}</option>
              <option value="amount">{t('kindAmount')}</option>
            </Select>
            {values.kind === 'percent' ? (
              <Input {...text('percent')} inputMode="numeric" label={t('percent')} />
            ) : (
              <Input
                {...text('amount')}
                inputMode="decimal"
                label={t('amount', { currency: currencyOf(form.values) })}
              />
            )}
          </Pair>
        </>
      )}
    </ItemList>
  );
}

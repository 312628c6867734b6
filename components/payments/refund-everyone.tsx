import { Confirm } from '@/components/ui/confirm';
import { Checkbox } from '@/components/ui/fields';
import { Section } from '@/components/ui/structure';
import { eventApi } from '@/lib/features/events/paths';
import { useReload } from '@/lib/platform/browser/use-reload';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { useMoney } from './use-money';

/** The offer in the form that cancels an event. */
export function RefundTick() {
  const t = useMessages('takings');
  return (
    <Checkbox
      name="refundEveryone"
      label={t('refundAllTick')}
      hint={t('refundAllWarning')}
      defaultChecked
    />
  );
}

/** Shown for as long as a cancelled event holds anyone's money. */
export function RefundEveryone(props: { slug: string; currency: string; amount: number }) {
  const t = useMessages('takings');
  const reload = useReload();
  const amount = useMoney(props.currency)(props.amount);
  return (
    <Section card title={t('refundAllTitle', { amount })} lead={t('refundAllLead')}>
      <Confirm
        action={`${eventApi(props.slug)}/refunds`}
        label={t('refundAll')}
        warning={t('refundAllWarning')}
        confirmLabel={t('refundAllConfirm', { amount })}
        onSubmit={({ request }) => request({}).then(reload)}
      />
    </Section>
  );
}

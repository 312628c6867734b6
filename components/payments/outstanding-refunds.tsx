import useSWR from 'swr';
import { ActionButton } from '@/components/ui/action-button';
import { Badge } from '@/components/ui/badge';
import { Confirm } from '@/components/ui/confirm';
import { RowItem, Rows } from '@/components/ui/rows';
import { Note, Section } from '@/components/ui/structure';
import { eventApi } from '@/lib/features/events/paths';
import type { Outstanding } from '@/lib/features/takings/outstanding';
import type { Totals } from '@/lib/features/takings/totals';
import { getJson, send } from '@/lib/platform/browser/request';
import { useReload } from '@/lib/platform/browser/use-reload';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { useMoney } from './use-money';

interface Props extends Outstanding {
  slug: string;
  currency: string;
  /** The sum of all unfinished refunds, including those that are not listed. */
  owed: number;
}

const tones = { failed: 'bad', owed: 'warning', pending: 'neutral' } as const;

export function OutstandingRefunds({ slug, currency, owed, refunds, count }: Props) {
  const t = useMessages('takings');
  const money = useMoney(currency);
  const reload = useReload();
  const apiOf = (id: string) => `${eventApi(slug)}/registrations/${id}`;
  const act = (id: string, action: string) => send('PATCH', apiOf(id), { action }).then(reload);
  // Card refunds finish by themselves, often within seconds.
  const isAnyPending = refunds.some(({ state }) => state === 'pending');
  useSWR(isAnyPending ? `${eventApi(slug)}/payments` : null, getJson<Totals>, {
    refreshInterval: 5000,
    onSuccess: ({ total }) => total.owed !== owed && reload(),
  });

  return (
    <Section card title={t('outstanding')} lead={t('outstandingLead')}>
      <Rows label={t('outstanding')}>
        {refunds.map(({ id, name, email, reference, method, amount, state }) => (
          <RowItem
            key={id}
            title={name || t('erased')}
            badges={<Badge tone={tones[state]}>{t(`state.${state}`)}</Badge>}
            lines={[[money(amount), t(method), reference].join(' · '), email]}
          >
            {state === 'failed' && (
              <ActionButton action={() => act(id, 'retry_refund')}>{t('retry')}</ActionButton>
            )}
            {state !== 'pending' && (
              <Confirm
                calm
                action={apiOf(id)}
                label={t('repaid')}
                warning={t('repaidWarning', { amount: money(amount), state })}
                confirmLabel={t('repaidConfirm')}
                onSubmit={() => act(id, 'repaid')}
              />
            )}
          </RowItem>
        ))}
      </Rows>
      {count > refunds.length && (
        <Note>{t('outstandingMore', { count: count - refunds.length })}</Note>
      )}
    </Section>
  );
}

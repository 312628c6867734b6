import { useRouter } from 'next/router';
import { useState } from 'react';
import { EffectsNotice } from '@/components/event-form/effects-notice';
import { ReasonField } from '@/components/event-form/reason-field';
import { RefundTick } from '@/components/payments/refund-everyone';
import { ActionButton } from '@/components/ui/action-button';
import { Button } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { Disclosure } from '@/components/ui/disclosure';
import { Row, Section } from '@/components/ui/structure';
import { send } from '@/lib/platform/browser/request';
import { useReload } from '@/lib/platform/browser/use-reload';
import type { EventHeader } from '@/lib/screens/dashboard/dashboard-props';
import { eventApi, withQuery } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { useEffects } from '@/lib/workflows/publishing/hooks';
import { PublishForm } from './publish-form';
import { ScopeField } from './scope-field';

export interface Affected {
  /** Active registrations, of this date and of those that follow it. */
  registered: number;
  following: { dates: number; registered: number };
  /** Null once the event has been public. */
  proposedSlug: string | null;
}

export function StatusActions({
  header: { slug, status, inSeries, can, review },
  registered,
  following,
  proposedSlug,
}: Affected & { header: EventHeader }) {
  const t = useMessages('overview');
  const tEffects = useMessages('effects');
  const router = useRouter();
  const reload = useReload();
  const [scope, setScope] = useState('this');
  const action = withQuery(eventApi(slug), { scope });
  const setStatus = (next: string) => send('PATCH', action, { status: next }).then(reload);
  async function cancel({ cancelReason, refundEveryone }: Record<string, string>) {
    await send('PATCH', action, { status: 'cancelled', cancelReason });
    // If this fails, the offer to refund everyone is still there after a reload.
    if (refundEveryone) await send('POST', withQuery(`${eventApi(slug)}/refunds`, { scope }), {});
    await reload();
  }
  const [isAsking, setIsAsking] = useState(false);
  const asking = { action, open: isAsking, onToggle: setIsAsking };
  const askedFor = { status: status === 'cancelled' ? 'published' : 'cancelled' };
  const { effects } = useEffects(slug, scope, isAsking ? askedFor : null);
  const isInReview = review?.state === 'waiting';
  const isUnpublished = status === 'draft' && !isInReview;
  const count = registered + (scope === 'this' ? 0 : following.registered);
  const warning = [
    scope !== 'this' && t('deleteDates', { count: following.dates + 1 }),
    count > 0 && t('deleteCount', { count }),
    t('deleteWarning'),
  ];

  const actions = (
    <>
      {inSeries && <ScopeField value={scope} onChange={(event) => setScope(event.target.value)} />}
      {isUnpublished && proposedSlug && (
        <PublishForm key={proposedSlug} action={action} proposedSlug={proposedSlug} />
      )}
      <Row>
        {isUnpublished && !proposedSlug && (
          <ActionButton variant="primary" action={() => setStatus('published')}>
            {t('publish')}
          </ActionButton>
        )}
        {isInReview && (
          <ActionButton action={() => setStatus('draft')}>{tEffects('withdraw')}</ActionButton>
        )}
        {status === 'published' && (
          <Confirm
            action={action}
            label={t('unpublish')}
            warning={t('unpublishWarning')}
            confirmLabel={t('unpublishConfirm')}
            onSubmit={() => setStatus('draft')}
          />
        )}
        {status === 'cancelled' && (
          <Confirm
            {...asking}
            label={t('reinstate')}
            warning={tEffects('reinstateWarning')}
            confirmLabel={tEffects('reinstateConfirm')}
            onSubmit={() => setStatus('published')}
          >
            <EffectsNotice effects={effects} />
          </Confirm>
        )}
        {(status === 'published' || (status === 'draft' && count > 0)) && (
          <Confirm
            {...asking}
            label={t('cancel')}
            warning={t('cancelWarning')}
            confirmLabel={t('cancelConfirm')}
            onSubmit={({ fields }) => cancel(fields)}
          >
            <ReasonField />
            {can.refundEveryone && count > 0 && <RefundTick />}
            <p role="status">
              {effects && tEffects('willCancel', { dates: effects.dates, mailed: effects.mailed })}
            </p>
          </Confirm>
        )}
        {can.delete && (
          <Confirm
            action={action}
            method="DELETE"
            label={t('delete')}
            warning={warning.filter(Boolean).join(' ')}
            confirmLabel={t('deleteConfirm')}
            onDone={() => router.push('/dashboard')}
          >
            {count > 0 && status !== 'cancelled' && (
              <div>
                <Button variant="primary" onClick={() => setIsAsking(true)}>
                  {t('cancelInstead')}
                </Button>
              </div>
            )}
          </Confirm>
        )}
      </Row>
    </>
  );

  // While an event is live, its page should not end in a row of red buttons.
  return status === 'published' ? (
    <Disclosure title={t('takeDownTitle')}>{actions}</Disclosure>
  ) : (
    <Section card title={t('withdrawTitle')}>
      {actions}
    </Section>
  );
}

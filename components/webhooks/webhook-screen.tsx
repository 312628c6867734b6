import { useRouter } from 'next/router';
import { DashboardLayout } from '@/components/dashboard/dashboard-layout';
import { ActionButton } from '@/components/ui/action-button';
import { Confirm } from '@/components/ui/confirm';
import { LoadMore } from '@/components/ui/load-more';
import { Notice } from '@/components/ui/notice';
import { Rows } from '@/components/ui/rows';
import { Note, PageHeading, Row, Section } from '@/components/ui/structure';
import { send } from '@/lib/platform/browser/request';
import { useReload } from '@/lib/platform/browser/use-reload';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { useDeliveries } from '@/lib/platform/webhooks/hooks';
import { webhookLimits } from '@/lib/platform/webhooks/limits';
import { webhookApi } from '@/lib/platform/webhooks/paths';
import type { DeliveryPage, PublicWebhook } from '@/lib/platform/webhooks/queries';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';
import { DeliveryRow } from './delivery-row';

interface Props {
  viewer: Viewer;
  webhook: PublicWebhook;
  first: DeliveryPage;
}

export function WebhookScreen({ viewer, webhook: { id, url, enabled, off }, first }: Props) {
  const t = useMessages('webhooks');
  const router = useRouter();
  const reload = useReload();
  const list = useDeliveries(id, first);
  const api = webhookApi(id);
  const post = (path: string) => () => send('POST', `${api}/${path}`).then(list.refresh);

  return (
    <DashboardLayout viewer={viewer} title={t('one')}>
      <PageHeading title={t('one')} lead={url} />
      <Section>
        {off && <Notice tone="warning">{t(off)}</Notice>}
        <Row>
          {enabled && (
            <ActionButton variant="primary" action={post('test')}>
              {t('test')}
            </ActionButton>
          )}
          <ActionButton action={() => send('PATCH', api, { enabled: !enabled }).then(reload)}>
            {t(enabled ? 'switchOff' : 'switchOn')}
          </ActionButton>
          <Confirm
            action={api}
            method="DELETE"
            label={t('delete')}
            warning={t('deleteWarning')}
            confirmLabel={t('deleteConfirm')}
            onDone={() => router.push('/dashboard/account#webhooks')}
          />
        </Row>
      </Section>
      <Section card title={t('deliveries')} lead={t('kept', { days: webhookLimits.keptDays })}>
        {list.deliveries.length === 0 && <Note>{t('empty')}</Note>}
        <Rows label={t('deliveries')}>
          {list.deliveries.map((delivery) => (
            <DeliveryRow
              key={delivery.id}
              delivery={delivery}
              sendAgain={enabled ? post(`deliveries/${delivery.id}/retry`) : null}
            />
          ))}
        </Rows>
        <LoadMore list={list} />
      </Section>
    </DashboardLayout>
  );
}

import { usePages } from '@/lib/platform/browser/use-pages';
import { webhookApi } from '@/lib/platform/webhooks/paths';
import type { DeliveryPage } from '@/lib/platform/webhooks/queries';

export function useDeliveries(webhookId: string, first: DeliveryPage) {
  const { pages, ...rest } = usePages<DeliveryPage>(
    (cursor = '') => `${webhookApi(webhookId)}/deliveries?cursor=${cursor}`,
    first,
    { refreshInterval: 2000 },
  );
  return { deliveries: pages.flatMap((page) => page.deliveries), ...rest };
}

import { Badge } from '@/components/ui/badge';
import { useMessages } from '@/lib/platform/i18n/hooks';

export function WebhookBadge({ enabled }: { enabled: boolean }) {
  const t = useMessages('webhooks');
  return <Badge tone={enabled ? 'good' : 'warning'}>{t(enabled ? 'on' : 'off')}</Badge>;
}

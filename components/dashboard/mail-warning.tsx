import { Notice } from '@/components/ui/notice';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';
import { useMessages } from '@/lib/platform/i18n/hooks';

export function MailWarning({ viewer }: { viewer: Viewer }) {
  const t = useMessages('dashboard');
  return !viewer.mailIsDelivered && <Notice tone="warning">{t('mailNotDelivered')}</Notice>;
}

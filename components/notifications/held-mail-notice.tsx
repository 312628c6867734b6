import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { DAILY_BUDGET } from '@/lib/features/mail-rules/limits';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';

const remedies = { unverified: '/dashboard/account', budget: '/contact' };

export function HeldMailNotice({ heldMail }: Pick<Viewer, 'heldMail'>) {
  const t = useMessages('notifications');
  if (!heldMail) return null;
  const { reason, count } = heldMail;
  return (
    <Notice tone="warning">
      {t(`held.${reason}`, { count, max: DAILY_BUDGET })}{' '}
      <Link href={remedies[reason]}>{t(`held.${reason}Action`)}</Link>
    </Notice>
  );
}

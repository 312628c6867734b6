import { ButtonLink } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Note } from '@/components/ui/structure';
import { withQuery } from '@/lib/features/events/paths';
import { guestListPath } from '@/lib/features/guest-list/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { GuestSummary as Summary } from '@/lib/screens/guest-list/guest-list-page';

type Props = Summary & { slug: string; isMainAction: boolean };

/** Leads to the guest list or, once a date of a series is over, to that of the next date. */
export function InviteLink({ slug, counts, canInvite, isMainAction, nextDate }: Props) {
  const t = useMessages('guestList');
  const isEmpty = counts.invited === 0;
  if (!nextDate && isEmpty && !canInvite) return null;
  return (
    <ButtonLink
      href={nextDate ? withQuery(guestListPath(nextDate), { from: slug }) : guestListPath(slug)}
      variant={nextDate || isMainAction ? 'primary' : 'secondary'}
    >
      <Icon name="mail" />
      {t(nextDate ? 'inviteAgain' : isEmpty ? 'invite' : 'open')}
    </ButtonLink>
  );
}

export function GuestCounts({ counts }: Summary) {
  const t = useMessages('guestList');
  return counts.invited > 0 && <Note>{t('summary', counts)}</Note>;
}

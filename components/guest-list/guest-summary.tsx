import { ButtonLink } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Note, Row } from '@/components/ui/structure';
import { withQuery } from '@/lib/features/events/paths';
import { guestListPath } from '@/lib/features/guest-list/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { GuestSummary as Summary } from '@/lib/screens/guest-list/guest-list-page';

/** On the overview: the way to invite people, and how they have answered. */
export function GuestSummary({
  slug,
  counts,
  canInvite,
  isMainAction,
  nextDate,
}: { slug: string; isMainAction: boolean } & Summary) {
  const t = useMessages('guestList');
  const isEmpty = counts.invited === 0;
  if (nextDate)
    return (
      <Row>
        <ButtonLink href={withQuery(guestListPath(nextDate), { from: slug })} variant="primary">
          <Icon name="mail" />
          {t('inviteAgain')}
        </ButtonLink>
      </Row>
    );
  if (isEmpty && !canInvite) return null;
  return (
    <Row>
      <ButtonLink href={guestListPath(slug)} variant={isMainAction ? 'primary' : 'secondary'}>
        <Icon name="mail" />
        {t(isEmpty ? 'invite' : 'open')}
      </ButtonLink>
      {!isEmpty && <Note>{t('summary', counts)}</Note>}
    </Row>
  );
}

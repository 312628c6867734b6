import { ButtonLink } from '@/components/ui/button';
import { RowItem, Rows } from '@/components/ui/rows';
import { Section } from '@/components/ui/structure';
import { manageEventPath } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Attention } from '@/lib/screens/dashboard/attention';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';

export function AttentionList({ events, viewer }: { events: Attention; viewer: Viewer }) {
  const t = useMessages('notifications');
  const { newMessages, reviews, mailIsFailing } = viewer;
  if (events.length + newMessages + reviews === 0 && !mailIsFailing) return null;
  return (
    <Section card title={t('attention')}>
      <Rows label={t('attention')}>
        {mailIsFailing && (
          <RowItem title={t('mailServer')}>
            <ButtonLink href="/dashboard/admin/mail" variant="danger" small>
              {t('mailFails')}
            </ButtonLink>
          </RowItem>
        )}
        {events.map(({ slug, title, dates, requests, comments, refunds }) => (
          <RowItem key={slug} title={title} lines={[dates]}>
            {requests > 0 && (
              <ButtonLink href={`${manageEventPath(slug)}/attendees`} small>
                {t('requests', { count: requests })}
              </ButtonLink>
            )}
            {refunds > 0 && (
              <ButtonLink href={`${manageEventPath(slug)}/payments`} small>
                {t('refunds', { count: refunds })}
              </ButtonLink>
            )}
            {comments > 0 && (
              <ButtonLink href={`${manageEventPath(slug)}/comments`} small>
                {t('newComments', { count: comments })}
              </ButtonLink>
            )}
          </RowItem>
        ))}
        {reviews > 0 && (
          <RowItem title={t('newEvents')}>
            <ButtonLink href="/dashboard/admin/events" small>
              {t('reviews', { count: reviews })}
            </ButtonLink>
          </RowItem>
        )}
        {newMessages > 0 && (
          <RowItem title={t('contactForm')}>
            <ButtonLink href="/dashboard/admin/messages" small>
              {t('newMessages', { count: newMessages })}
            </ButtonLink>
          </RowItem>
        )}
      </Rows>
    </Section>
  );
}

import { EventIntro } from '@/components/event-page/event-intro';
import layout from '@/components/event-page/event-screen.module.scss';
import { PageHead } from '@/components/layout/page-head';
import { ButtonLink } from '@/components/ui/button';
import { Prose } from '@/components/ui/prose';
import { Row } from '@/components/ui/structure';
import { eventPath } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { RsvpPage } from '@/lib/screens/guest-list/rsvp-page';
import { LeaveGuestList } from './leave-guest-list';
import { RsvpPanel } from './rsvp-panel';

/** The event as its own page shows it, with the guest's answer in place of the registration form. */
export function RsvpScreen(page: RsvpPage) {
  const t = useMessages('rsvp');
  const { event, facts } = page;
  return (
    <article className={layout.event}>
      <PageHead title={t('pageTitle', { event: event.title })} noindex />
      <EventIntro
        event={event}
        facts={facts}
        isCancelled={Boolean(event.cancelReason)}
        byline={<span>{t('from', { host: event.host })}</span>}
      />
      <div className={layout.panel}>
        <RsvpPanel page={page} />
      </div>
      <div className={layout.body}>
        {event.descriptionHtml && <Prose html={event.descriptionHtml} />}
        <Row>
          <ButtonLink href={eventPath(event.slug)} small>
            {t('eventPage')}
          </ButtonLink>
        </Row>
        {!page.ticket && <LeaveGuestList token={page.token} />}
      </div>
    </article>
  );
}

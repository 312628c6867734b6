import { HowItWent } from '@/components/attendees/how-it-went';
import { RegistrationsChart } from '@/components/attendees/registrations-chart';
import { FeedbackResults } from '@/components/feedback/feedback-results';
import { RefundReminders } from '@/components/payments/refund-reminders';
import { ButtonLink } from '@/components/ui/button';
import { CopyField } from '@/components/ui/copy-field';
import { Link } from '@/components/ui/link';
import { Note, Row, Section } from '@/components/ui/structure';
import type { Attendance } from '@/lib/features/attendees/attendance';
import type { DailyRegistrations } from '@/lib/features/attendees/daily-registrations';
import type { EventDocument } from '@/lib/features/events/schema';
import { manageEventPath, withQuery } from '@/lib/features/events/paths';
import type { RefundsToDo } from '@/lib/features/takings/outstanding';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { SeatCounts } from '@/lib/features/registrations/availability';
import type { FeedbackOverview } from '@/lib/screens/dashboard/feedback-overview';
import { GuestCounts, InviteLink } from '@/components/guest-list/guest-summary';
import type { GuestSummary as Guests } from '@/lib/screens/guest-list/guest-list-page';
import { EventLayout, type ManagedEvent } from './event-layout';
import { Figures } from './figures';
import { MailWarning } from './mail-warning';
import { SavedNotice } from './saved-notice';
import { StatusActions, type Affected } from './status-actions';

interface Props extends ManagedEvent, Affected {
  seats: SeatCounts;
  publicUrl: string;
  refunds: RefundsToDo;
  guests: Guests | null;
  admission: EventDocument['admission'];
  daily: DailyRegistrations;
  /** Null until the event is over. */
  attendance: Attendance | null;
  feedback: FeedbackOverview | null;
}

export function OverviewScreen({
  seats,
  publicUrl,
  refunds,
  guests,
  admission,
  daily,
  attendance,
  feedback,
  viewer,
  header,
  ...affected
}: Props) {
  const t = useMessages('overview');
  const { slug, status } = header;
  const unlessInReview = status === 'published' && attendance ? 'over' : status;
  const stage = header.review?.state === 'waiting' ? 'inReview' : unlessInReview;
  const isByInvitation = stage === 'published' && admission === 'invited';
  const whileLive = admission === 'open' ? (seats.left === 0 ? 'full' : 'published') : admission;
  const lead = t(`${stage === 'published' ? whileLive : stage}Text`);
  const actions = <StatusActions key={slug + status} header={header} {...affected} />;

  return (
    <EventLayout viewer={viewer} header={header}>
      <SavedNotice />
      <Section card title={t(`${stage}Title`)} lead={lead}>
        {stage === 'published' && !isByInvitation && (
          <CopyField label={t('link')} value={publicUrl} />
        )}
        <Row>
          {guests && <InviteLink slug={slug} {...guests} isMainAction={isByInvitation} />}
          <ButtonLink href={withQuery('/dashboard/new', { from: slug })}>
            {t('duplicate')}
          </ButtonLink>
        </Row>
        {guests && <GuestCounts {...guests} />}
        {header.can.seeDates && (
          <Note>
            {t('inSeries')} <Link href={`${manageEventPath(slug)}/dates`}>{t('openSeries')}</Link>
          </Note>
        )}
      </Section>
      <RefundReminders header={header} refunds={refunds} />
      {status !== 'published' && actions}
      {attendance ? (
        <HowItWent {...attendance} />
      ) : (
        <Figures
          figures={[
            [t('taken'), seats.taken],
            [t('left'), seats.left ?? t('unlimited')],
            [t('waiting'), seats.waitlisted],
          ]}
        />
      )}
      {feedback && <FeedbackResults slug={slug} {...feedback} />}
      {daily.length > 0 && <RegistrationsChart daily={daily} />}
      <MailWarning viewer={viewer} />
      {status === 'published' && actions}
    </EventLayout>
  );
}

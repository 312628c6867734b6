import { useRouter } from 'next/router';
import { CommentForm } from '@/components/comments/comment-form';
import { ContactForm } from '@/components/contact/contact-form';
import { FeedbackForm } from '@/components/feedback/feedback-form';
import { FollowForm } from '@/components/followers/follow-form';
import { PageHead } from '@/components/layout/page-head';
import { NewsletterForm } from '@/components/newsletter/newsletter-form';
import { RegistrationPanel } from '@/components/registrations/registration-panel';
import { AnswersForm, PartyForm } from '@/components/tickets/change-forms';
import { FindTicketsForm } from '@/components/tickets/find-tickets-form';
import { Link } from '@/components/ui/link';
import { Failure } from '@/components/ui/notice';
import { Column, PageHeading, Section } from '@/components/ui/structure';
import { eventPath } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { RetryPage } from '@/lib/screens/outcomes/retry-page';
import { RsvpPanel } from '@/components/guest-list/rsvp-panel';
import { ResendForm } from './resend-form';

function FormAgain({ refused, organiser, event, ticket, invitation }: RetryPage) {
  const router = useRouter();
  if (refused.form && refused.error.code === 'database_away')
    return <ResendForm refused={refused} />;
  if (refused.form === 'newsletter') return <NewsletterForm refused={refused} />;
  if (organiser) return <FollowForm {...organiser} refused={refused} />;
  if (refused.form === 'findTickets') return <FindTicketsForm refused={refused} />;
  if (ticket && 'name' in refused.values) return <PartyForm ticket={ticket} refused={refused} />;
  if (ticket) return <AnswersForm ticket={ticket} refused={refused} />;
  if (invitation && !invitation.ticket) return <RsvpPanel page={invitation} refused={refused} />;
  if (refused.form === 'contact') return <ContactForm refused={refused} />;
  if (refused.form === 'feedback')
    return <FeedbackForm token={refused.params.token ?? ''} refused={refused} />;
  if (refused.form === 'registration' && event)
    return <RegistrationPanel form={event.registrationForm} refused={refused} />;
  if (refused.form === 'comment' && event) {
    const { slug } = event.registrationForm;
    return (
      <Section card>
        <CommentForm
          slug={slug}
          refused={refused}
          onPost={(_, request) => request.then(() => router.push(eventPath(slug)))}
        />
      </Section>
    );
  }
  const { message, fields = {} } = refused.error;
  return <Failure>{[message, ...Object.values(fields)].join(' ')}</Failure>;
}

/** Shows a form again, as it was typed, after it was posted without JavaScript and refused. */
export function RetryScreen(page: RetryPage) {
  const t = useMessages('retry');
  const { event } = page;
  return (
    <Column width="narrow">
      <PageHead title={t('title')} noindex />
      <PageHeading
        title={t('title')}
        lead={event && <Link href={eventPath(event.registrationForm.slug)}>{event.title}</Link>}
      />
      <FormAgain {...page} />
    </Column>
  );
}

import type { GetServerSidePropsContext } from 'next';
import type { Account } from '@/lib/features/accounts/schema';
import { requireAdministrator, requireSession } from '@/lib/features/accounts/session';
import { settings } from '@/lib/platform/config/settings';
import { authorise } from '@/lib/features/events/authorise';
import {
  canCheckIn,
  canDeleteEvent,
  canEditEvent,
  canManageAttendees,
  canManageTeam,
  canRefundEveryone,
  type Permission,
} from '@/lib/features/events/permissions';
import type { EventDocument } from '@/lib/features/events/schema';
import { describeWhen } from '@/lib/features/events/when';
import { canLeaveTeam } from '@/lib/features/teams/members';
import { personalProps } from '@/lib/platform/http/personal-props';
import type { Locale } from '@/lib/platform/i18n/locales';
import type { Namespace } from '@/lib/platform/i18n/messages';
import { describeHeldMail } from '@/lib/features/mail-rules/hold';
import {
  countNewMessages,
  countOpenItems,
  countReviews,
} from '@/lib/workflows/notifications/queries';
import { publishingOf } from '@/lib/features/accounts/publishing';
import { reviewOf } from '@/lib/features/events/public-event';
import { isMailFailing } from '@/lib/workflows/admin/mail';

const common: Namespace[] = ['dashboard', 'form', 'list', 'notifications', 'publishing'];

async function viewerOf(account: Account) {
  const [mailIsFailing, heldMail, reviews, newMessages] = await Promise.all([
    isMailFailing(account),
    describeHeldMail(account),
    countReviews(account),
    countNewMessages(account),
  ]);
  return {
    id: account._id,
    name: account.name,
    administrator: account.administrator,
    mailIsDelivered: Boolean(settings().smtpUrl),
    mailIsFailing,
    heldMail,
    publishing: publishingOf(account),
    reviews,
    newMessages,
  };
}
export type Viewer = Awaited<ReturnType<typeof viewerOf>>;

/** The props of a page that needs a signed-in account. Anyone else is sent to sign in. */
export function dashboardProps<Props extends object>(
  context: GetServerSidePropsContext,
  page: {
    messages: Namespace[];
    forAdministrators?: boolean;
    load(account: Account, locale: Locale): Promise<Props>;
  },
) {
  return personalProps(context, {
    messages: [...common, ...page.messages],
    async load(locale) {
      const account = await (page.forAdministrators ? requireAdministrator : requireSession)(
        context.req,
      );
      // The counts come second, since a page may mark what it shows as seen.
      return { ...(await page.load(account, locale)), viewer: await viewerOf(account) };
    },
  });
}

async function headerOf(event: EventDocument, account: Account, locale: Locale) {
  const { slug, title, status, demo } = event;
  const can = {
    edit: canEditEvent(account, event),
    delete: canDeleteEvent(account, event),
    manageAttendees: canManageAttendees(account, event),
    // An event that has ever had a price keeps its currency.
    seePayments: canManageAttendees(account, event) && event.currency !== null,
    refundEveryone: canRefundEveryone(account, event) && event.currency !== null,
    checkIn: canCheckIn(account, event),
    manageTeam: canManageTeam(account, event),
    leave: canLeaveTeam(account, event),
    seeDates: event.series !== null,
  };
  return {
    slug,
    title,
    status,
    demo,
    review: reviewOf(event),
    inSeries: event.series !== null,
    when: describeWhen(event, locale),
    can,
    open: await countOpenItems(account, event),
  };
}
export type EventHeader = Awaited<ReturnType<typeof headerOf>>;

/** The props of a page about the event in the path. Without the permission it is a 404. */
export function managedEventProps<Props extends object>(
  context: GetServerSidePropsContext,
  page: {
    permission: Permission;
    messages: Namespace[];
    load(event: EventDocument, locale: Locale, account: Account): Promise<Props>;
  },
) {
  return personalProps(context, {
    messages: [...common, ...page.messages],
    async load(locale) {
      const { account, event } = await authorise(
        context.req,
        String(context.params?.slug),
        page.permission,
      );
      const props = await page.load(event, locale, account);
      const [viewer, header] = await Promise.all([
        viewerOf(account),
        headerOf(event, account, locale),
      ]);
      return { ...props, viewer, header };
    },
  });
}

import type { GetServerSidePropsContext } from 'next';
import type { Account } from '@/lib/accounts/schema';
import { requireAccount } from '@/lib/accounts/session';
import { settings } from '@/lib/config/settings';
import { authorise, type Permission } from '@/lib/events/permissions';
import type { EventDocument } from '@/lib/events/schema';
import { describeWhen } from '@/lib/events/when';
import { personalProps } from '@/lib/http/personal-props';
import type { Locale } from '@/lib/i18n/locales';
import type { Namespace } from '@/lib/i18n/messages';

const common: Namespace[] = ['dashboard', 'form', 'list'];

const viewerOf = ({ name }: Account) => ({ name, mailIsDelivered: Boolean(settings().smtpUrl) });
export type Viewer = ReturnType<typeof viewerOf>;

/** The props of a page that needs a signed-in account. Anyone else is sent to sign in. */
export function dashboardProps<Props extends object>(
  context: GetServerSidePropsContext,
  page: { messages: Namespace[]; load(account: Account, locale: Locale): Promise<Props> },
) {
  return personalProps(context, {
    messages: [...common, ...page.messages],
    async load(locale) {
      const account = await requireAccount(context.req);
      return { ...(await page.load(account, locale)), viewer: viewerOf(account) };
    },
  });
}

function headerOf(event: EventDocument, locale: Locale) {
  const { slug, title, status, demo } = event;
  return { slug, title, status, demo, when: describeWhen(event, locale) };
}
export type EventHeader = ReturnType<typeof headerOf>;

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
      return {
        ...(await page.load(event, locale, account)),
        viewer: viewerOf(account),
        header: headerOf(event, locale),
      };
    },
  });
}

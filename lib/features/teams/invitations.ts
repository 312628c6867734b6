import { mailLink } from '@/lib/features/accounts/letters';
import { findLink, issueLink, redeemLink } from '@/lib/features/accounts/links';
import { accounts, type Account } from '@/lib/features/accounts/schema';
import type { Role } from '@/lib/features/accounts/roles';
import { events, type EventDocument } from '@/lib/features/events/schema';
import { Refusal } from '@/lib/platform/http/refusal';
import { siteLink } from '@/lib/platform/http/site-link';
import type { Locale } from '@/lib/platform/i18n/locales';
import { DAY } from '@/lib/platform/time/clock-time';
import { addMember } from './members';

// The link itself is the invitation: whoever opens it can accept, under any address. So it is also
// shown to the inviter, who can pass it on where mail is not delivered.

const VALID_MS = 7 * DAY;
const purposes = ['administrator', 'organiser', 'team'] as const;
const pathOf = (token: string) => `/invitations/${token}`;

export async function inviteToTeam(
  event: EventDocument,
  by: Account,
  { email, role }: { email: string; role: Role },
  locale: Locale,
  token?: string,
) {
  const path = pathOf(
    await issueLink(
      { purpose: 'team', accountId: by._id, email, eventId: event._id, role },
      VALID_MS,
      token,
    ),
  );
  const values = { name: by.name, event: event.title };
  return mailLink(
    role === 'door' ? 'door' : 'coOrganiser',
    { email, _id: by._id },
    { path, locale, values },
  );
}

export async function inviteOrganiser(
  by: Account,
  email: string,
  locale: Locale,
  token?: string,
): Promise<string> {
  const path = pathOf(
    await issueLink({ purpose: 'organiser', accountId: by._id, email }, VALID_MS, token),
  );
  return mailLink('organiser', { email, _id: by._id }, { path, locale, values: { name: by.name } });
}

/** Only for the console: whoever can read that runs the site already. */
export async function inviteAdministrator(): Promise<string> {
  return siteLink('en', pathOf(await issueLink({ purpose: 'administrator' }, DAY)));
}

/** What an invitation offers, or null if it is no longer good. */
export async function readInvitation(token: string) {
  const link = await findLink(token, ...purposes);
  if (link?.purpose !== 'team') return link && { kind: link.purpose, event: '' };
  const event = await events.findOne({ _id: link.eventId });
  return event && { kind: link.role, event: event.title };
}
export type Invitation = NonNullable<Awaited<ReturnType<typeof readInvitation>>>;

/** Uses an invitation up for an account, which is asked for only once the invitation has proved good. */
export function redeemInvitation(
  token: string,
  getAccount: (isForTeam: boolean) => Promise<Account>,
): Promise<Account> {
  return redeemLink(token, [...purposes], async (link) => {
    const event = link.purpose === 'team' ? await events.findOne({ _id: link.eventId }) : null;
    if (link.purpose === 'team' && !event) throw new Refusal(403, 'link_invalid');

    const account = await getAccount(link.purpose === 'team');
    if (link.purpose === 'team' && event)
      await addMember(event, { accountId: account._id, role: link.role });
    if (link.purpose !== 'team') {
      const administrator = account.administrator || link.purpose === 'administrator';
      await accounts.updateOne(
        { _id: account._id },
        { $set: { administrator, teamOnly: false, publishing: 'allowed' } },
      );
    }
    return account;
  });
}

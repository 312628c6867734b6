import type { Account } from '@/lib/features/accounts/schema';
import { toMailItem } from '@/lib/features/events/mail-item';
import { overAt } from '@/lib/features/events/schedule';
import { optOutIdOf } from '@/lib/features/mail-rules/opt-out';
import { siteAddress, siteLink } from '@/lib/platform/http/site-link';
import { translator } from '@/lib/platform/i18n/messages';
import type { Outgoing } from '@/lib/platform/mail/outbox';
import type { News } from './news';
import { followingApi, followingPath } from './paths';
import type { Follower } from './schema';

const SHOWN = 10;

/** Marks the copies of an organiser's announcements in the outbox. */
export const messageIdOf = (organiserId: string) => `announcement:${organiserId}`;

export const mailKeyOf = (at: Date, followerId: string) =>
  `announcement:${at.getTime()}:${followerId}`;

/** Null if all of it was listed before they began to follow. */
export function announcementFor(
  { _id, email, locale, token, confirmedAt }: Follower,
  { _id: accountId, name, handle }: Account,
  news: News[],
  at: Date,
): Outgoing | null {
  const theirs = news.filter(
    ({ event: { listedAt = at } }) => confirmedAt && confirmedAt <= listedAt,
  );
  const shown = theirs.slice(0, SHOWN);
  if (!shown[0]) return null;
  const t = translator(locale, 'followMail');
  const items = shown.map(({ event, hasMoreDates }) => {
    const item = toMailItem(event, locale);
    return hasMoreDates ? { ...item, lines: [...item.lines, t('moreDates')] } : item;
  });
  const values = { name, count: theirs.length, title: shown[0].event.title };
  return {
    key: mailKeyOf(at, _id),
    to: email,
    locale,
    personId: _id,
    messageId: messageIdOf(accountId),
    cause: { accountId },
    optOutId: optOutIdOf(accountId, email),
    notAfter: new Date(Math.max(...shown.map(({ event }) => overAt(event).getTime()))),
    bulk: true,
    letter: {
      subject: t('newsSubject', values),
      paragraphs: [t(theirs.length > SHOWN ? 'manyText' : 'newsText', values)],
      items,
      action: { label: t('newsAction'), url: siteLink(locale, `/organisers/${handle}`) },
      unsubscribe: {
        label: t('unfollow', { name }),
        url: siteLink(locale, followingPath(token)),
        oneClickUrl: siteAddress(followingApi(token, 'unsubscribe')),
      },
    },
  };
}

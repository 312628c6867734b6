import type { Account } from '@/lib/features/accounts/schema';
import { comments } from '@/lib/features/comments/schema';
import { contactMessages } from '@/lib/features/contact/schema';
import { toMailItem } from '@/lib/features/events/mail-item';
import { manageEventPath } from '@/lib/features/events/paths';
import { canSpeakForEvent } from '@/lib/features/events/permissions';
import { events, type EventDocument } from '@/lib/features/events/schema';
import type { Notification } from '@/lib/features/notifications/schema';
import { countToRepay } from '@/lib/features/payments/outstanding';
import { registrations } from '@/lib/features/registrations/schema';
import { siteLink } from '@/lib/platform/http/site-link';
import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
import { site } from '@/lib/platform/site/store';
import type { Letter } from '@/lib/platform/mail/letter';
import { awaitingApproval, countReviews, itemsOf } from './queries';

const summaries = { attendees: 'requests', comments: 'newComments', payments: 'refunds' } as const;

async function itemsAbout(event: EventDocument, noted: Notification[], locale: Locale) {
  const t = translator(locale, 'notifications');
  const own = noted.filter(({ eventId }) => eventId === event._id);
  const counts = {
    attendees: await registrations.countDocuments({
      ...itemsOf(own, 'request'),
      ...awaitingApproval,
    }),
    comments: await comments.countDocuments({
      ...itemsOf(own, 'comment'),
      state: { $ne: 'hidden' },
    }),
    payments: own.some(({ kind }) => kind === 'refund') ? await countToRepay(event) : 0,
  };
  return (['attendees', 'comments', 'payments'] as const).flatMap((tab) => {
    if (counts[tab] === 0) return [];
    const path = `${manageEventPath(event.slug)}/${tab}`;
    const { title, lines, url } = toMailItem(event, locale, path);
    const summary = t(summaries[tab], { count: counts[tab] });
    return { title: `${summary}: ${title}`, lines: lines.slice(0, 1), url };
  });
}

/**
 * Counts and links only, so that no stranger's words are mailed on. Null if all of it has been dealt
 * with meanwhile, or is no longer this account's business.
 */
export async function letterAbout(
  account: Account,
  noted: Notification[],
  locale: Locale,
): Promise<Letter | null> {
  const t = translator(locale, 'notifications');
  const eventIds = [...new Set(noted.flatMap(({ eventId }) => eventId ?? []))];
  const items = [];
  for (const event of await events.find({ _id: { $in: eventIds } }).toArray())
    if (canSpeakForEvent(account, event)) items.push(...(await itemsAbout(event, noted, locale)));

  const count =
    account.administrator && (await contactMessages.countDocuments(itemsOf(noted, 'message')));
  const url = siteLink(locale, '/dashboard/admin/messages');
  if (count) items.push({ title: t('newMessages', { count }), lines: [site().name], url });

  const reviews = noted.some(({ kind }) => kind === 'review') && (await countReviews(account));
  const queue = siteLink(locale, '/dashboard/admin/events');
  if (reviews)
    items.push({ title: t('reviews', { count: reviews }), lines: [site().name], url: queue });

  const [first] = items;
  if (!first) return null;
  return {
    subject: items.length === 1 ? first.title : t('subject', { site: site().name }),
    paragraphs: [t('text')],
    items,
    action: { label: t('open'), url: siteLink(locale, '/dashboard') },
    links: [
      { label: t('chooseFrequency'), url: siteLink(locale, '/dashboard/account#notifications') },
    ],
  };
}

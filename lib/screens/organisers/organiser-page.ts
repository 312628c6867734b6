import type { GetStaticPropsContext } from 'next';
import { browse } from '@/lib/features/events/browse';
import { toCard } from '@/lib/features/events/cards';
import { latestPast } from '@/lib/features/events/queries';
import { EVENT_LISTS } from '@/lib/features/events/cache-tags';
import type { Locale } from '@/lib/platform/i18n/locales';
import { liveProps } from '@/lib/platform/page-cache/live-props';
import { findPublicOrganiser } from './queries';
import { toOrganiser } from '@/lib/features/accounts/schema';

async function loadOrganiserPage(handle: string, locale: Locale) {
  const account = await findPublicOrganiser(handle);
  if (!account) return null;
  const theirs = { listed: true, ownerId: account._id };
  return {
    organiser: { ...toOrganiser(account), bio: account.bio, website: account.website },
    upcoming: await browse({ organiser: account.handle, limit: 20 }, locale),
    past: (await latestPast(theirs, 5)).map((event) => toCard(event, locale)),
  };
}
export type OrganiserPage = NonNullable<Awaited<ReturnType<typeof loadOrganiserPage>>>;

/** Shared by the organiser page and its twin for visitors without JavaScript. */
export function organiserProps(context: GetStaticPropsContext) {
  return liveProps(context, {
    messages: ['list', 'browse', 'feeds', 'follow', 'form'],
    tags: [EVENT_LISTS],
    load: (locale) => loadOrganiserPage(String(context.params?.handle), locale),
  });
}

import type { GetStaticPropsContext } from 'next';
import { toCard, toCardPage } from '@/lib/events/cards';
import { pageFrom, pageOfPast } from '@/lib/events/queries';
import { EVENT_LISTS } from '@/lib/events/subjects';
import type { Locale } from '@/lib/i18n/locales';
import { liveProps } from '@/lib/page-cache/live-props';
import { findPublicOrganiser } from './queries';
import { toOrganiser } from './schema';

async function loadOrganiserPage(handle: string, locale: Locale) {
  const account = await findPublicOrganiser(handle);
  if (!account) return null;
  const theirs = { listed: true, ownerId: account._id };
  return {
    organiser: { ...toOrganiser(account), bio: account.bio, website: account.website },
    upcoming: toCardPage(await pageFrom(theirs, { limit: 20 }), locale),
    past: (await pageOfPast(theirs, { limit: 5 })).items.map((event) => toCard(event, locale)),
  };
}
export type OrganiserPage = NonNullable<Awaited<ReturnType<typeof loadOrganiserPage>>>;

/** Shared by the organiser page and its twin for visitors without JavaScript. */
export function organiserProps(context: GetStaticPropsContext) {
  return liveProps(context, {
    messages: ['list', 'browse', 'feeds'],
    subjects: [EVENT_LISTS],
    load: (locale) => loadOrganiserPage(String(context.params?.handle), locale),
  });
}

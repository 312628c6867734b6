import type { GetStaticPropsContext } from 'next';
import { toCard, toCardPage } from '@/lib/events/cards';
import { pageFrom, pageOfPast } from '@/lib/events/queries';
import { events } from '@/lib/events/schema';
import { EVENT_LISTS } from '@/lib/events/subjects';
import type { Locale } from '@/lib/i18n/locales';
import { liveProps } from '@/lib/page-cache/live-props';
import { findAccountByHandle } from './queries';
import { toOrganiser } from './schema';

/** Null until the account has published something: signing up makes nobody public. */
async function loadOrganiserPage(handle: string, locale: Locale) {
  const account = await findAccountByHandle(handle);
  if (!account || !(await events.findOne({ ownerId: account._id, status: { $ne: 'draft' } })))
    return null;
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

import { findAccount } from '@/lib/features/accounts/queries';
import { calendarLinksOf } from '@/lib/features/calendar/links';
import { structuredDataOf } from '@/lib/features/calendar/structured-data';
import { listComments } from '@/lib/features/comments/queries';
import { posterOf } from '@/lib/features/covers/picture';
import { otherDates } from '@/lib/features/series/other-dates';
import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
import { registrationFormOf } from '@/lib/features/registrations/availability';
import { asPayable } from '@/lib/features/registrations/offer';
import { seriesPathOf } from '@/lib/features/series/address';
import { renderMarkdown } from '@/lib/platform/text/markdown';
import { toIso } from '@/lib/platform/time/clock-time';
import { priceRangeOf } from '@/lib/features/events/price-range';
import { isOver } from '@/lib/features/events/schedule';
import type { EventDocument } from '@/lib/features/events/schema';
import { toTopic } from '@/lib/features/events/topics';
import { describeWhen } from '@/lib/features/events/when';
import { hasOrganiserPage } from '@/lib/features/events/queries';
import { sourceOf } from '@/lib/features/events/public-event';
import { eventPath, mapUrlOf } from '@/lib/features/events/paths';
import { coHostsOf } from '@/lib/features/teams/hosts';
import { siteLink } from '@/lib/platform/http/site-link';
import { previewPathOf } from './link-preview';

function placeOf({ location, privateLocation }: EventDocument, locale: Locale, admits: boolean) {
  if (!privateLocation)
    return { location, placeNote: null, mapUrl: location && mapUrlOf(location) };
  if (admits)
    return { location: privateLocation, placeNote: location, mapUrl: mapUrlOf(privateLocation) };
  const t = translator(locale, 'event');
  return {
    location: location ?? t('privatePlace'),
    placeNote: t('privatePlaceHint'),
    mapUrl: null,
  };
}

/** The time and place. `admits` gives the private address, and is only for a confirmed guest. */
export function factsOf(event: EventDocument, locale: Locale, admits = false) {
  const { start } = event;
  return {
    when: describeWhen(event, locale),
    start,
    /** Null for an all-day event, which is the same date everywhere. */
    startsAt: event.allDay ? null : toIso(event.startsAt),
    ...placeOf(event, locale, admits),
    online: event.onlineUrl !== null,
  };
}
export type Facts = ReturnType<typeof factsOf>;

/** Everything on an event's own page. */
export async function loadEventPage(event: EventDocument, locale: Locale) {
  const { slug, title, summary, url, status, demo, unlisted } = event;
  const [owner, comments] = await Promise.all([
    findAccount(event.ownerId),
    listComments(event, { limit: 20 }, locale),
  ]);
  const hasPage = !unlisted || (await hasOrganiserPage(event.ownerId));
  const organiser = owner && { name: owner.name, handle: hasPage ? owner.handle : null };
  const registrationForm =
    event.admission === 'none' ? null : registrationFormOf(await asPayable(event), locale);
  const soldOut =
    registrationForm?.seats.ticketTypes.filter(({ available }) => available === 0) ?? [];
  return {
    event: {
      slug,
      title,
      summary,
      url,
      status,
      demo,
      unlisted,
      price: priceRangeOf(event, locale),
      cancelReason: event.cancelReason ?? null,
      source: sourceOf(event),
      cover: await posterOf(event),
      socialImage: previewPathOf(event, locale),
      shareUrl: status === 'draft' ? null : siteLink(locale, eventPath(slug)),
      otherDates: await otherDates(event, locale),
      seriesPath: await seriesPathOf(event),
      descriptionHtml: renderMarkdown(event.description ?? ''),
      topics: event.topics.map(toTopic),
      organiser,
      coHosts: await coHostsOf(event),
    },
    facts: factsOf(event, locale),
    calendarLinks: status === 'published' && !isOver(event) ? calendarLinksOf(event) : null,
    structuredData: structuredDataOf(
      event,
      organiser,
      soldOut.map(({ id }) => id),
    ),
    registrationForm,
    comments: event.comments === 'off' ? null : comments,
  };
}
export type EventPage = Awaited<ReturnType<typeof loadEventPage>>;

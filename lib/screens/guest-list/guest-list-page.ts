import type { Account } from '@/lib/features/accounts/schema';
import { orderAt } from '@/lib/features/events/lookup';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { pageFrom, pageOfPast } from '@/lib/features/events/queries';
import { isOver } from '@/lib/features/events/schedule';
import { events, type EventDocument } from '@/lib/features/events/schema';
import { whyNotInviting } from '@/lib/features/guest-list/invite';
import { listGuests } from '@/lib/features/guest-list/queries';
import { inSeries } from '@/lib/features/series/queries';
import { describeRefusal } from '@/lib/platform/http/refusal';
import type { Locale } from '@/lib/platform/i18n/locales';
import { formatWeekdayAndDate } from '@/lib/platform/time/format';

const hasPeople = ({ seats }: EventDocument) => seats.tallies.some(({ taken }) => taken > 0);

/** The account's other events that someone has a seat at: the latest, then those to come. */
async function eventsWithPeople(event: EventDocument, account: Account, locale: Locale) {
  const mine = { memberIds: account._id };
  const pages = await Promise.all([pageOfPast, pageFrom].map((read) => read(mine, { limit: 100 })));
  return pages
    .flatMap(({ items }) => items)
    .filter((other) => other._id !== event._id && canManageAttendees(account, other))
    .filter(hasPeople)
    .map(({ slug, title, startDate }) => ({
      slug,
      label: `${formatWeekdayAndDate(startDate, locale)} · ${title}`,
    }));
}

export async function loadGuestListPage(event: EventDocument, locale: Locale, account: Account) {
  const refusal = whyNotInviting(event);
  return {
    first: await listGuests(event, { limit: 50 }),
    closed: refusal && describeRefusal(refusal, locale).message,
    otherEvents: refusal ? [] : await eventsWithPeople(event, account, locale),
  };
}
export type GuestListPage = Awaited<ReturnType<typeof loadGuestListPage>>;

/** For a date of a series that is over: the next one that its people can be invited to. */
async function nextDateAfter(event: EventDocument): Promise<string | null> {
  if (!event.series || !isOver(event) || !hasPeople(event)) return null;
  const later = { ...inSeries(event.series.id), order: { $gt: orderAt(new Date()) } };
  const dates = await events.find(later, { sort: { order: 1 }, limit: 10 }).toArray();
  return dates.find((date) => !whyNotInviting(date))?.slug ?? null;
}

/** What the overview says about invitations. Null for someone who may not see the list. */
export async function guestSummaryOf(event: EventDocument, account: Account) {
  if (!canManageAttendees(account, event)) return null;
  return {
    counts: (await listGuests(event, { limit: 1 })).counts,
    canInvite: !whyNotInviting(event),
    nextDate: await nextDateAfter(event),
  };
}
export type GuestSummary = NonNullable<Awaited<ReturnType<typeof guestSummaryOf>>>;

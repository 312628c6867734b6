import type { Account } from '@/lib/features/accounts/schema';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { pageFrom, pageOfPast } from '@/lib/features/events/queries';
import type { EventDocument } from '@/lib/features/events/schema';
import { whyNotInviting } from '@/lib/features/guest-list/invite';
import { listGuests } from '@/lib/features/guest-list/queries';
import { describeRefusal } from '@/lib/platform/http/refusal';
import type { Locale } from '@/lib/platform/i18n/locales';
import { labelOf } from '@/lib/workflows/publishing/series-dates';

/** The account's other events that someone has a seat at: the latest, then those to come. */
async function eventsWithPeople(event: EventDocument, account: Account, locale: Locale) {
  const mine = { memberIds: account._id };
  const pages = await Promise.all([pageOfPast, pageFrom].map((read) => read(mine, { limit: 100 })));
  return pages
    .flatMap(({ items }) => items)
    .filter((other) => other._id !== event._id && canManageAttendees(account, other))
    .filter(({ seats }) => seats.tallies.some(({ taken }) => taken > 0))
    .map(({ slug, title, startDate }) => ({
      slug,
      label: `${labelOf(startDate, locale)} · ${title}`,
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

/** Null where there is nobody on the list and nobody can be invited. */
export async function guestSummaryOf(event: EventDocument, account: Account) {
  if (!canManageAttendees(account, event)) return null;
  const { counts } = await listGuests(event, { limit: 1 });
  if (counts.invited === 0 && whyNotInviting(event)) return null;
  return { counts, isInvitedOnly: event.admission === 'invited' };
}
export type GuestSummary = NonNullable<Awaited<ReturnType<typeof guestSummaryOf>>>;

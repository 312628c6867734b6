import { z } from 'zod';
import type { Account } from '@/lib/features/accounts/schema';
import { toCard } from '@/lib/features/events/cards';
import { canEditEvent } from '@/lib/features/events/permissions';
import { pageFrom, pageOfPast } from '@/lib/features/events/queries';
import { events, type EventDocument } from '@/lib/features/events/schema';
import { seatsOf } from '@/lib/features/registrations/availability';
import { describePattern } from '@/lib/features/series/describe';
import { pageWithSeriesAsOne } from '@/lib/features/series/queries';
import { paging } from '@/lib/platform/http/fields';
import { parse } from '@/lib/platform/http/parse';
import type { Locale } from '@/lib/platform/i18n/locales';

export const ownEventsQuery = paging.extend({
  show: z.enum(['upcoming', 'past']).default('upcoming'),
});

export const pagers = { upcoming: pageFrom, past: pageOfPast };

export function occupancyOf(event: EventDocument, locale: Locale) {
  const { taken, capacity, waitlisted } = seatsOf(event, locale);
  return { taken, capacity, waitlisted };
}
export type Occupancy = ReturnType<typeof occupancyOf>;

/** What the one card of a series says about the dates that it stands for. */
async function restOfSeries({ series, order }: EventDocument, isPast: boolean, locale: Locale) {
  if (!series) return null;
  // Without `$ne`, and with a lower bound, the index alone answers.
  const beyond = {
    'series.dropped': { $in: [null, false] },
    'series.id': series.id,
    order: isPast ? { $gt: '', $lt: order } : { $gt: order },
  };
  return { pattern: describePattern(series, locale), more: await events.countDocuments(beyond) };
}

export async function loadOwnEvents(account: Account, query: unknown, locale: Locale) {
  const { show, ...page } = parse(ownEventsQuery, query);
  const mine = { memberIds: account._id };
  const { items, nextCursor } = await pageWithSeriesAsOne(mine, page, pagers[show]);
  const cards = items.map(async (event) => ({
    ...toCard(event, locale),
    ...occupancyOf(event, locale),
    summary: null,
    onlyDoor: !canEditEvent(account, event),
    series: await restOfSeries(event, show === 'past', locale),
  }));
  return { show, events: await Promise.all(cards), nextCursor };
}
export type OwnEvents = Awaited<ReturnType<typeof loadOwnEvents>>;

import type { Filter } from 'mongodb';
import { untilEventsChange } from '@/lib/features/events/cache';
import { findPublicOrganiser } from '@/lib/screens/organisers/queries';
import { subscriptionText } from '@/lib/features/calendar/ics';
import { pageFrom } from '@/lib/features/events/queries';
import type { EventDocument } from '@/lib/features/events/schema';
import { findTopic } from '@/lib/features/events/topics';
import { datesAt } from '@/lib/features/series/address';
import { findLeadingDate } from '@/lib/features/series/queries';
import { Refusal } from '@/lib/platform/http/refusal';
import { site } from '@/lib/platform/site/store';
import { addDays, todayInUtc } from '@/lib/platform/time/clock-time';
import { feedLimits } from './limits';
import { shortenerWithin } from './shorten';

const BATCH = 100;

async function* batchesOf(filter: Filter<EventDocument>): AsyncGenerator<EventDocument[]> {
  const today = todayInUtc();
  const shorten = shortenerWithin(feedLimits.calendarCharacters);
  let room = feedLimits.calendarEvents;
  // Upcoming events go first, so that a full feed leaves out the past and not the future.
  const ranges = [
    { from: today },
    { from: addDays(today, -feedLimits.pastDays), to: today, before: today },
  ];
  for (const { from, to, before } of ranges) {
    for (let cursor: string | null = ''; cursor !== null && room > 0;) {
      const limit = Math.min(BATCH, room);
      const page = await pageFrom(filter, { from, to, limit, cursor });
      const batch = page.items.filter(({ endDate }) => !before || endDate < before);
      room -= batch.length;
      cursor = page.nextCursor;
      yield batch.map(shorten);
    }
  }
}

function calendar(title: string | null, filter: Filter<EventDocument>): Promise<string> {
  const name = [title, site().name].filter(Boolean).join(' · ');
  return untilEventsChange(JSON.stringify([name, filter]), () =>
    subscriptionText(name, batchesOf(filter)),
  );
}

export const siteCalendar = () => calendar(null, { listed: true });

export async function topicCalendar(key: string): Promise<string> {
  const topic = await findTopic(key);
  if (!topic) throw new Refusal(404, 'feed_not_found');
  return calendar(topic.name, { listed: true, topicKeys: key });
}

/** It keeps cancelled dates, so that a subscriber sees that one is off. */
export async function seriesCalendar(key: string): Promise<string> {
  const dates = await datesAt(key);
  const leading = dates && (await findLeadingDate(dates));
  if (!leading) throw new Refusal(404, 'feed_not_found');
  return calendar(leading.title, dates);
}

export async function organiserCalendar(handle: string): Promise<string> {
  const account = await findPublicOrganiser(handle);
  if (!account) throw new Refusal(404, 'feed_not_found');
  return calendar(account.name, { listed: true, ownerId: account._id });
}

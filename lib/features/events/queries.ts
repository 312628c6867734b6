import type { Filter } from 'mongodb';
import type { FindOptions, Order } from '@/lib/platform/db/engine';
import { toPage, type Page, type PageRequest } from '@/lib/platform/db/paging';
import { Refusal } from '@/lib/platform/http/refusal';
import { batch } from '@/lib/platform/jobs/batch';
import { MAX_AGE_MS } from '@/lib/platform/page-cache/limits';
import { isSlug } from '@/lib/platform/text/slug';
import { changesAt } from '@/lib/platform/time/next-change';
import { BRIEF, type BriefEvent } from './brief';
import { findByFormerSlug } from './former-slugs';
import { daysAt, earliestOn, latestOn, orderAt } from './lookup';
import { searchInSteps } from './search-steps';
import { events, WITHOUT_WORDS, type EventDocument, type EventSearch } from './schema';
import { ANYONE, canSeeEvent } from './permissions';

type Events = Filter<EventDocument>;

const DAYS_INDEX: Order = { days: 1, order: 1, endDate: 1, endsAt: 1 };

/** By its slug or a former one. Some former slugs work only for an account in the event's team. */
export async function findEvent(slug: string, accountId?: string): Promise<EventDocument | null> {
  if (!isSlug(slug)) return null;
  return (await events.findOne({ slug })) ?? findByFormerSlug(slug, accountId);
}

export async function findPublicEvent(slug: string): Promise<EventDocument | null> {
  const event = await findEvent(slug);
  return event && canSeeEvent(ANYONE, event) ? event : null;
}

/** Requests that arrive together share one read, and so one object, which none of them may change. */
export async function requirePublicEvent(slug: string): Promise<EventDocument> {
  const event = await batch(`event:${slug}`, null, () => findPublicEvent(slug));
  if (!event) throw new Refusal(404, 'event_not_found');
  return event;
}

/** Adds conditions to a filter, whose own keys stay where a planner looks for them. */
export const allOf = (filter: Events, ...conditions: Events[]): Events => ({
  ...filter,
  $and: [...(filter.$and ?? []), ...conditions],
});

interface ListRequest extends PageRequest, Pick<EventSearch, 'from' | 'to'> {
  /** For a list that nothing but words narrows: how far ahead to look at first. */
  searchStepMs?: number;
}

/**
 * Events that have not ended by `from` (default: now), soonest first. It takes two index ranges,
 * those running then and those that start later, so the length of the past does not matter.
 */
async function readPage(
  filter: Events,
  { from, to, limit, cursor = '', searchStepMs }: ListRequest,
  projection: FindOptions['projection'],
): Promise<Page<EventDocument>> {
  const pivot = from ? earliestOn(from) : new Date();
  const ceiling = to && orderAt(latestOn(to));
  const boundary = orderAt(pivot);
  const inDates = {
    ...(from ? { endDate: { $gte: from } } : { endsAt: { $gt: pivot } }),
    ...(to && { startDate: { $lte: to } }),
  };
  const read = (range: Events, hint?: Order) =>
    events
      .find(
        { ...filter, ...inDates, ...range },
        { sort: { order: 1 }, limit: limit + 1, projection, ...(hint && { hint }) },
      )
      .toArray();

  const running =
    cursor < boundary
      ? await read(
          { days: { $in: daysAt(pivot) }, order: { $gt: cursor, $lt: boundary } },
          DAYS_INDEX,
        )
      : [];
  const floor = cursor > boundary ? cursor : boundary;
  const isComplete = running.length > limit || (ceiling && ceiling <= floor);
  const readLater = (order: Events['order'], hint?: Order) => read({ order }, hint);
  const range = { $gt: floor, ...(ceiling && { $lt: ceiling }) };
  const wanted = limit + 1 - running.length;
  const later = isComplete
    ? []
    : await (searchStepMs
        ? searchInSteps(range, wanted, readLater, searchStepMs)
        : readLater(range));

  const found = [...running, ...later];
  if (!from) for (const { endsAt } of found) changesAt(endsAt);
  return toPage(found, limit, (last) => last.order);
}

export const pageFrom = (filter: Events, request: ListRequest) =>
  readPage(filter, request, WITHOUT_WORDS);

export const briefPageFrom = (filter: Events, request: ListRequest): Promise<Page<BriefEvent>> =>
  readPage(filter, request, BRIEF);

/** Events that have ended, latest first. */
export async function pageOfPast(
  filter: Events,
  { limit, cursor }: PageRequest,
): Promise<Page<EventDocument>> {
  const now = new Date();
  const past = { ...filter, order: { $lt: cursor ?? orderAt(now) }, endsAt: { $lte: now } };
  const found = await events
    .find(past, { sort: { order: -1 }, limit: limit + 1, projection: WITHOUT_WORDS })
    .toArray();
  return toPage(found, limit, (last) => last.order);
}

/** The start of that list for a cached page, which changes when the next of the events ends. */
export async function latestPast(filter: Events, limit: number): Promise<EventDocument[]> {
  const [now, horizon] = [new Date(), new Date(Date.now() + MAX_AGE_MS)];
  const endingSoon = {
    ...filter,
    days: { $in: [...daysAt(now), ...daysAt(horizon)] },
    endsAt: { $gt: now, $lte: horizon },
  };
  const [{ items }, ending] = await Promise.all([
    pageOfPast(filter, { limit }),
    events.find(endingSoon, { hint: DAYS_INDEX }).toArray(),
  ]);
  for (const { endsAt } of ending) changesAt(endsAt);
  return items;
}

export async function featuredEvents(limit: number): Promise<EventDocument[]> {
  return (await pageFrom({ listed: true, featured: true }, { limit })).items;
}

/** Not until they have published for everyone: neither signing up nor an unlisted event makes one. */
export async function hasOrganiserPage(ownerId: string): Promise<boolean> {
  return (await events.findOne({ ownerId, status: { $ne: 'draft' }, unlisted: false })) !== null;
}

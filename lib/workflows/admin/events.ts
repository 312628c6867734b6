import type { Filter } from 'mongodb';
import type { z } from 'zod';
import { findAccount } from '@/lib/features/accounts/queries';
import { accounts } from '@/lib/features/accounts/schema';
import { toCard } from '@/lib/features/events/cards';
import { featuredEvents, findEvent, pageFrom } from '@/lib/features/events/queries';
import { events, type EventDocument } from '@/lib/features/events/schema';
import { toPage, type Page, type PageRequest } from '@/lib/platform/db/paging';
import type { Locale } from '@/lib/platform/i18n/locales';
import { matchingText } from '@/lib/platform/text/words';
import type { adminEventSearch } from './schema';

type Search = z.output<typeof adminEventSearch>;

/** Whatever has a page, or had one until a suspension. `listed` is named because it leads the indexes. */
const anyButDrafts: Filter<EventDocument> = {
  listed: { $in: [true, false] },
  $or: [{ status: { $ne: 'draft' } }, { takenDown: { $in: ['published', 'cancelled'] } }],
};

async function latestFirst(filter: Filter<EventDocument>, { limit, cursor }: PageRequest) {
  const found = await events
    .find(
      { ...filter, ...(cursor && { order: { $lt: cursor } }) },
      { sort: { order: -1 }, limit: limit + 1 },
    )
    .toArray();
  return toPage(found, limit, (last) => last.order);
}

async function findEvents({ q, account, ...page }: Search): Promise<Page<EventDocument>> {
  // Abuse is usually reported with a link.
  const slug = q.match(/\/events\/([^/?#]+)/)?.[1];
  const linked = slug && (await findEvent(slug));
  if (linked) return { items: [linked], nextCursor: null };
  if (account) return latestFirst({ ownerId: account, ...matchingText(q) }, page);
  if (q) return latestFirst({ ...anyButDrafts, ...matchingText(q) }, page);

  const isNotFeatured = { $or: [{ featured: false }, { listed: false }] };
  const { items, nextCursor } = await pageFrom({ ...anyButDrafts, $and: [isNotFeatured] }, page);
  return { items: [...(page.cursor ? [] : await featuredEvents(100)), ...items], nextCursor };
}

/** Coming events, the featured ones first. A search, or one account's list, covers the past too. */
export async function loadEvents(search: Search, locale: Locale) {
  const { items, nextCursor } = await findEvents(search);
  const owners = await accounts
    .find({ _id: { $in: items.map(({ ownerId }) => ownerId) } })
    .toArray();
  const account = search.account ? await findAccount(search.account) : null;
  return {
    q: search.q,
    account: account && { id: account._id, name: account.name },
    nextCursor,
    events: items.map((event) => ({
      ...toCard(event, locale),
      featured: event.featured,
      listed: event.listed,
      unlisted: event.unlisted,
      takenDown: Boolean(event.takenDown) && event.status === 'draft',
      owner: {
        id: event.ownerId,
        name: owners.find(({ _id }) => _id === event.ownerId)?.name ?? '',
      },
    })),
  };
}
export type AdminEvents = Awaited<ReturnType<typeof loadEvents>>;

import { findAccount } from '@/lib/features/accounts/queries';
import { toCard } from '@/lib/features/events/cards';
import { events } from '@/lib/features/events/schema';
import type { Locale } from '@/lib/platform/i18n/locales';
import { awaitingReview } from '@/lib/workflows/notifications/queries';
import { decidedWith } from './decide-review';

const SHOWN = 20;

/** The longest waiting first, and a series once. Each organiser has at most three rows, so none can bury the others. */
export async function loadReviewQueue(locale: Locale) {
  const rows = [];
  const passed = { owners: [] as string[], series: [] as string[], events: [] as string[] };
  while (rows.length < SHOWN) {
    const event = await events.findOne(
      {
        ...awaitingReview,
        ownerId: { $nin: passed.owners },
        'series.id': { $nin: passed.series },
        _id: { $nin: passed.events },
      },
      { sort: { 'review.at': 1 } },
    );
    if (!event) break;
    const { _id, ownerId, series: place, revision } = event;
    const owner = await findAccount(ownerId);
    rows.push({
      ...toCard(event, locale),
      revision,
      ownerId,
      owner: `${owner?.name} · ${owner?.email}`,
      dates: await events.countDocuments(decidedWith(event)),
    });
    if (place) passed.series.push(place.id);
    passed.events.push(_id);
    if (rows.filter((row) => row.ownerId === ownerId).length === 3) passed.owners.push(ownerId);
  }
  return rows;
}
export type ReviewQueue = Awaited<ReturnType<typeof loadReviewQueue>>;

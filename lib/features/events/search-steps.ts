import type { Order } from '@/lib/platform/db/engine';
import { orderAt, startOf } from './lookup';
import type { EventDocument } from './schema';

interface Range {
  $gt: string;
  $lt?: string;
}

const WORD_INDEX: Order = { listed: 1, words: 1, order: 1 };
const MAX_GROWTH = 30;
const BOUNDED_STEPS = 3;
/** No event starts later. */
const LAST_START = Date.parse('3000-01-02');

/**
 * The first matches of a search. The index has them word by word, so MongoDB reads and sorts all
 * that lie in a range of `order`. The range therefore begins short, and grows by as much as
 * the matches so far say that it must: the work follows the size of a page, not that of the site.
 */
export async function searchInSteps(
  { $gt: floor, $lt: ceiling }: Range,
  wanted: number,
  read: (range: Range, hint?: Order) => Promise<EventDocument[]>,
  firstStepMs: number,
): Promise<EventDocument[]> {
  const found: EventDocument[] = [];
  const start = startOf(floor).getTime();
  let [after, width] = [floor, firstStepMs];

  for (let step = 0; step < BOUNDED_STEPS && start + width < LAST_START; step++) {
    // Months without a match say nothing about the rest, where a planner may find a better way.
    if (step > 1 && found.length === 0) break;
    const before = orderAt(new Date(start + width));
    if (ceiling && ceiling <= before) break;
    found.push(...(await read({ $gt: after, $lt: before }, WORD_INDEX)));
    if (found.length >= wanted) return found;
    after = before;
    width *= Math.min(MAX_GROWTH, (1.5 * wanted) / found.length);
  }
  const hint = found.length > 0 ? WORD_INDEX : undefined;
  return [...found, ...(await read({ $gt: after, ...(ceiling && { $lt: ceiling }) }, hint))];
}

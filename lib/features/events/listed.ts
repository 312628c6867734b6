import type { Filter } from 'mongodb';
import { findAccountByHandle } from '@/lib/features/accounts/queries';
import type { Page } from '@/lib/platform/db/paging';
import { slugify } from '@/lib/platform/text/slug';
import { matchingText } from '@/lib/platform/text/words';
import { firstSearchStep } from './outlook';
import { pageFrom } from './queries';
import type { EventDocument, EventSearch } from './schema';

type Events = Filter<EventDocument>;

export async function listedFilter({
  q,
  topic,
  organiser,
}: Pick<EventSearch, 'q' | 'topic' | 'organiser'>): Promise<Events> {
  const filter: Events = { listed: true, ...matchingText(q ?? '') };
  if (topic) filter.topicKeys = slugify(topic);
  if (organiser) filter.ownerId = (await findAccountByHandle(organiser))?._id ?? '';
  return filter;
}

/** Undefined unless words alone narrow the list: any other condition has a better index. */
export async function searchStepFor({ listed, $and, ...others }: Events) {
  const isByWords = listed && $and && Object.keys(others).length === 0;
  return isByWords ? firstSearchStep() : undefined;
}

/** The public API's one list, in order of start. */
export async function listEvents(search: EventSearch): Promise<Page<EventDocument>> {
  const filter = await listedFilter(search);
  return pageFrom(filter, { ...search, searchStepMs: await searchStepFor(filter) });
}

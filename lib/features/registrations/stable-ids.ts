import { questionList, ticketTypeList, withIds } from '@/lib/features/events/registration-options';
import type { EventDocument } from '@/lib/features/events/schema';
import { followingDates } from '@/lib/features/series/queries';
import { wordingsAnswered } from './answers';

interface Item {
  id?: string;
}

/** Gives an item without an id that of a known one which reads the same. */
function recognised<T extends Item>(items: T[], known: T[], textOf: (item: T) => string): T[] {
  const unclaimed = known.filter(({ id }) => !items.some((item) => item.id === id));
  return items.map((item) => {
    const same = unclaimed.findIndex((other) => textOf(other) === textOf(item));
    return item.id || same < 0 ? item : { ...item, id: unclaimed.splice(same, 1)[0]?.id };
  });
}

/** An edit may be passed on to the later dates of a series, with the ids that are chosen here. */
async function eventsConcerned(event: EventDocument, withFollowing: boolean) {
  const dates = withFollowing ? await followingDates(event) : [];
  return [event, ...dates.filter(({ seats }) => seats.tallies.length > 0)].map(({ _id }) => _id);
}

async function stableQuestions(before: EventDocument, input: unknown) {
  const { data } = questionList.safeParse(input);
  if (!data) return input;
  const current = new Set<unknown>(before.questions.map(({ id }) => id));
  const questions = recognised(
    data,
    before.questions,
    ({ kind, label }) => `${kind === 'checkbox'} ${label}`,
  );
  if (questions.every(({ id }) => current.has(id))) return questions;

  const answered = await wordingsAnswered(
    await eventsConcerned(
      before,
      questions.some(({ id }) => !id),
    ),
  );
  return withIds(
    questions,
    ({ label }) => label,
    (id, question) =>
      (id === question.id && current.has(id)) || (answered.get(id)?.has(question.label) ?? true),
  );
}

function stableTicketTypes(before: EventDocument, input: unknown) {
  const { data } = ticketTypeList.safeParse(input);
  if (!data || !Array.isArray(input)) return input;
  // A script that knows nothing of prices must not make a ticket free by leaving them out.
  return recognised(data, before.ticketTypes, ({ name }) => name).map((type, index) => {
    const known = Object.entries(before.ticketTypes.find(({ id }) => id === type.id) ?? {});
    const kept = known.filter(([field]) => field !== 'capacity' && !(field in input[index]));
    return { ...type, ...Object.fromEntries(kept) };
  });
}

/**
 * An edit with ids for its questions and ticket types. What is unchanged keeps its id, and a new
 * question never gets one under which people have answered something else. Input that is not valid
 * is left as it is, for the event's schema to refuse.
 */
export async function withStableIds(before: EventDocument, changes: Record<string, unknown>) {
  const stable = { ...changes };
  if (changes.questions) stable.questions = await stableQuestions(before, changes.questions);
  if (changes.ticketTypes) stable.ticketTypes = stableTicketTypes(before, changes.ticketTypes);
  return stable;
}

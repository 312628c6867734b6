import type { EventDocument } from '@/lib/features/events/schema';
import { answerTo } from '@/lib/features/registrations/answers';
import { registrations } from '@/lib/features/registrations/schema';
import { batchesById } from '@/lib/platform/db/paging';

/**
 * How often each choice was made, among registrations with a seat. A party answers once. Choices
 * that are no longer offered follow the others, and free text is left to the list.
 */
export async function answerTotals({ _id: eventId, questions }: EventDocument) {
  const tallies = questions
    .filter(({ kind }) => kind !== 'text')
    .map((question) => {
      const offered = question.kind === 'checkbox' ? [true, false] : question.choices;
      const counts = new Map<string | boolean, number>(offered.map((choice) => [choice, 0]));
      return { question, counts, answered: 0 };
    });
  if (tallies.length === 0) return [];

  let parties = 0;
  for await (const batch of batchesById(registrations, { status: 'confirmed', eventId })) {
    parties += batch.length;
    for (const tally of tallies) {
      for (const party of batch) {
        const chosen = [answerTo(tally.question, party) ?? []].flat();
        for (const choice of chosen) tally.counts.set(choice, (tally.counts.get(choice) ?? 0) + 1);
        if (chosen.length > 0) tally.answered++;
      }
    }
  }
  return tallies.map(({ question: { id, label }, counts, answered }) => ({
    id,
    label,
    answers: Array.from(counts, ([answer, count]) => ({ answer, count })),
    answered,
    unanswered: parties - answered,
  }));
}
export type AnswerTotals = Awaited<ReturnType<typeof answerTotals>>;

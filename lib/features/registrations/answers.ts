import { batchesById } from '@/lib/platform/db/paging';
import type { Question } from '@/lib/features/events/registration-options';
import { registrations, type Answer, type Answers, type Registration } from './schema';

export type Answered = Pick<Registration, 'answers' | 'asked'>;

/** Whether a question of this kind could have been given the answer. */
function suits(kind: Question['kind'], answer?: Answer): boolean {
  if (Array.isArray(answer)) return kind === 'multiple';
  return (typeof answer === 'boolean') === (kind === 'checkbox');
}

/**
 * What someone has answered to a question as it is asked now. Their own words outlive a new wording,
 * but a tick or a choice does not: it may be a consent to the very words beside it.
 */
export function answerTo({ id, kind, label }: Question, { answers, asked }: Answered) {
  if (asked[id] === undefined || !suits(kind, answers[id])) return undefined;
  return kind === 'text' || asked[id] === label ? answers[id] : undefined;
}

export function currentAnswers(questions: Question[], answered: Answered): Answers {
  const pairs = questions.map((question) => [question.id, answerTo(question, answered)]);
  return Object.fromEntries(pairs.filter(([, answer]) => answer !== undefined));
}

/** The answers to what is no longer asked, each with the wording that the person saw. */
export function earlierAnswers(questions: Question[], answered: Answered) {
  const current = currentAnswers(questions, answered);
  return Object.entries(answered.answers)
    .filter(([id]) => !Object.hasOwn(current, id))
    .map(([id, answer]) => ({ id, label: answered.asked[id] ?? id, answer }));
}

/** Notes the wording with each answer, and keeps those that `before` gave to earlier questions. */
export function recordAnswers(questions: Question[], given: Answers, before?: Answered): Answered {
  const recorded: Answered = { answers: {}, asked: {} };
  function record(id: string, label: string, answer?: Answer) {
    if (answer === undefined) return;
    recorded.answers[id] = answer;
    recorded.asked[id] = label;
  }
  for (const { id, label } of questions) record(id, label, given[id]);

  const taken = new Set([...questions.map(({ id }) => id), ...Object.keys(before?.answers ?? {})]);
  for (const { id, label, answer } of before ? earlierAnswers(questions, before) : []) {
    // One whose id is in use again makes way, to an id that no question can have.
    let free = id;
    if (questions.some((question) => question.id === id))
      for (let n = 1; taken.has(free); n++) free = `${id}~${n}`;
    record(free, label, answer);
  }
  return recorded;
}

/** For each id that people have answered under, the wordings that they saw. */
export async function wordingsAnswered(eventIds: string[]): Promise<Map<string, Set<string>>> {
  const wordings = new Map<string, Set<string>>();
  for (const eventId of eventIds) {
    for await (const batch of batchesById(registrations, { eventId })) {
      for (const { answers, asked } of batch) {
        for (const id of Object.keys(answers))
          wordings.set(id, (wordings.get(id) ?? new Set()).add(asked[id] ?? ''));
      }
    }
  }
  return wordings;
}

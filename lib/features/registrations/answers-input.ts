import { z } from 'zod';
import type { Question } from '@/lib/features/events/registration-options';
import type { EventDocument } from '@/lib/features/events/schema';
import { blankAs, optional, problem, text, ticked } from '@/lib/platform/http/fields';
import { MAX_ANSWER } from './limits';
import type { Answer, Answers } from './schema';

export const oneOf = (options: string[]) => z.string().pipe(z.enum(options));

/**
 * `held` is the answer so far. It stays valid when its choice is no longer offered. A script that goes
 * by the event's choices cannot send such a one back, so it also stays unless the answer is given.
 */
function answerInput({ kind, choices }: Question, required: boolean, held?: Answer): z.ZodType {
  if (kind === 'checkbox') {
    return required ? ticked.refine(Boolean, problem('must_tick')) : ticked;
  }
  const withdrawn = [held]
    .flat()
    .filter((one) => typeof one === 'string' && !choices.includes(one));
  const options = [...choices, ...withdrawn.map(String)];
  if (kind === 'multiple') {
    const ticks = z
      .array(oneOf(options))
      .min(required ? 1 : 0)
      .max(options.length)
      .transform((list) =>
        list.length > 0 ? options.filter((one) => list.includes(one)) : undefined,
      );
    const list = z.preprocess((value) => [value ?? []].flat().filter((one) => one !== ''), ticks);
    return withdrawn.length > 0 ? list.prefault(withdrawn) : list;
  }
  const answer: z.ZodType<string> = kind === 'choice' ? oneOf(options) : text(MAX_ANSWER);
  const given = required ? blankAs(undefined, answer) : optional(answer);
  const fallback = kind === 'choice' && typeof held === 'string' ? withdrawn[0] : undefined;
  return fallback ? given.prefault(fallback) : given;
}

/**
 * A form names its answers `answers.diet`, where JSON has `{ answers: { diet } }`, and the ticks of a
 * multiple choice `answers.days.0`, `answers.days.1` and so on.
 */
export function nestAnswers(body: unknown, otherwise?: Answers): unknown {
  const answers = new Map<string, unknown>();
  for (const [field, value] of Object.entries(body as object)) {
    const [group, id, tick] = field.split('.');
    if (group !== 'answers' || id === undefined) continue;
    answers.set(id, tick === undefined ? value : [answers.get(id) ?? [], value].flat());
  }
  return {
    answers: answers.size > 0 ? Object.fromEntries(answers) : otherwise,
    ...(body as object),
  };
}

/** An organiser who fills in someone's details need not know their answers. */
export interface Options {
  byOrganiser?: boolean;
}

export function answersInput(
  { questions }: EventDocument,
  { byOrganiser }: Options,
  held: Answers = {},
) {
  const shape = questions.map((question) => [
    question.id,
    answerInput(question, question.required && !byOrganiser, held[question.id]),
  ]);
  return z.object(Object.fromEntries(shape)) as unknown as z.ZodType<Answers>;
}

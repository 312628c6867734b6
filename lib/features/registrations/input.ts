import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import type { Question } from '@/lib/features/events/registration-options';
import type { EventDocument } from '@/lib/features/events/schema';
import { blankAs, email, line, problem, text, wholeNumber } from '@/lib/platform/http/fields';
import { MAX_NAME } from '@/lib/platform/http/limits';
import { MAX_ANSWER } from './limits';
import { ONLY_TYPE, type Answers } from './schema';

function answerTo(
  { kind, choices }: Question,
  required: boolean,
): z.ZodType<string | boolean | undefined> {
  if (kind === 'checkbox') {
    const ticked = z.preprocess(
      (value) => (value === 'on' ? true : value),
      z.boolean().default(false),
    );
    return required ? ticked.refine(Boolean, problem('must_tick')) : ticked;
  }
  const answer = (
    kind === 'choice' ? z.string().pipe(z.enum(choices)) : text(MAX_ANSWER)
  ) as z.ZodType<string>;
  return blankAs(undefined, required ? answer : answer.optional());
}

/** A form names its answers `answers.diet`, where JSON has `{ answers: { diet } }`. */
function nestAnswers(body: unknown): unknown {
  const fields = Object.entries(body as object).filter(([name]) => name.startsWith('answers.'));
  return {
    answers: Object.fromEntries(fields.map(([name, value]) => [name.slice(8), value])),
    ...(body as object),
  };
}

/** An organiser who adds someone by hand need not know their answers. */
interface Options {
  byOrganiser?: boolean;
}

function answers(event: EventDocument, { byOrganiser }: Options) {
  const shape = event.questions.map((question) => [
    question.id,
    answerTo(question, question.required && !byOrganiser),
  ]);
  return z.object(Object.fromEntries(shape)) as unknown as z.ZodType<Answers>;
}

function schemaFor(event: EventDocument, options: Options) {
  const types = event.ticketTypes.map(({ id }) => id);
  const ticketType =
    types.length > 1
      ? z.string().pipe(z.enum(types))
      : z
          .string()
          .optional()
          .transform(() => types[0] ?? ONLY_TYPE);
  return z.preprocess(
    nestAnswers,
    z.object({
      name: line(MAX_NAME).min(1),
      email,
      guests: blankAs(undefined, wholeNumber(0, event.maxGuests).default(0)),
      ticketType: blankAs(undefined, ticketType),
      answers: answers(event, options),
    }),
  );
}
export type RegistrationInput = z.output<ReturnType<typeof schemaFor>>;

/** Building a schema costs far more than using it, and a rush uses the same one. */
const schemas = new LRUCache<string, ReturnType<typeof schemaFor>>({ max: 100 });

/** What a registration for this event must look like. */
export function registrationInput(event: EventDocument, options: Options = {}) {
  const key = JSON.stringify([event.questions, event.ticketTypes, event.maxGuests, options]);
  let schema = schemas.get(key);
  if (!schema) schemas.set(key, (schema = schemaFor(event, options)));
  return schema;
}

export function answersInput(event: EventDocument) {
  return z.preprocess(nestAnswers, z.object({ answers: answers(event, {}) }));
}

export const confirmationInput = z.object({ code: line(100).min(1) });

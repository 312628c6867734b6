import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { paymentMethods, typedCode } from '@/lib/features/events/payment-options';
import type { Question } from '@/lib/features/events/registration-options';
import type { EventDocument } from '@/lib/features/events/schema';
import {
  blankAs,
  email,
  line,
  optional,
  problem,
  text,
  ticked,
  wholeNumber,
} from '@/lib/platform/http/fields';
import { MAX_NAME } from '@/lib/platform/http/limits';
import { currentAnswers } from './answers';
import { MAX_ANSWER } from './limits';
import { ONLY_TYPE, type Answer, type Answers, type Registration } from './schema';

const name = line(MAX_NAME).min(1);
const oneOf = (options: string[]) => z.string().pipe(z.enum(options));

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
    const ticked = z
      .array(oneOf(options))
      .min(required ? 1 : 0)
      .max(options.length)
      .transform((list) =>
        list.length > 0 ? options.filter((one) => list.includes(one)) : undefined,
      );
    const list = z.preprocess((value) => [value ?? []].flat().filter((one) => one !== ''), ticked);
    return withdrawn.length > 0 ? list.prefault(withdrawn) : list;
  }
  const answer: z.ZodType<string> = kind === 'choice' ? oneOf(options) : text(MAX_ANSWER);
  const given = optional(required ? answer : answer);
  const fallback = kind === 'choice' && typeof held === 'string' ? withdrawn[0] : undefined;
  return fallback ? given.prefault(fallback) : given;
}

/**
 * A form names its answers `answers.diet`, where JSON has `{ answers: { diet } }`, and the ticks of a
 * multiple choice `answers.days.0`, `answers.days.1` and so on.
 */
function nestAnswers(body: unknown, otherwise?: Answers): unknown {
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
interface Options {
  byOrganiser?: boolean;
}

function answersInput({ questions }: EventDocument, { byOrganiser }: Options, held: Answers = {}) {
  const shape = questions.map((question) => [
    question.id,
    answerInput(question, question.required && !byOrganiser, held[question.id]),
  ]);
  return z.object(Object.fromEntries(shape)) as unknown as z.ZodType<Answers>;
}

/** Who a new party is and what it needs. */
export function partyInput({ ticketTypes, maxGuests }: EventDocument) {
  const types = ticketTypes.map(({ id }) => id);
  const onlyType = z
    .string()
    .optional()
    .transform(() => types[0] ?? ONLY_TYPE);
  return z.object({
    name,
    guests: blankAs(undefined, wholeNumber(0, maxGuests).default(0)),
    ticketType: blankAs(undefined, types.length > 1 ? oneOf(types) : onlyType),
  });
}
export type PartyInput = z.output<ReturnType<typeof partyInput>>;

const discountCode = optional(typedCode);

export const quoteInput = (event: EventDocument) =>
  partyInput(event).omit({ name: true }).extend({ discountCode });

const paying = {
  paymentMethod: optional(z.enum(paymentMethods)).describe(
    'Required for a priced ticket where the event offers several.',
  ),
  discountCode,
};

export const complimentaryInput = z.object({
  complimentary: ticked.describe('Gives a priced ticket for nothing.'),
});

function schemaFor(event: EventDocument, options: Options) {
  return z.preprocess(
    (body) => nestAnswers(body, {}),
    partyInput(event).extend({ email, answers: answersInput(event, options), ...paying }),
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

/** The event with only the questions that a request answers. The other answers then stay as they are. */
export function withQuestionsIn(body: object, event: EventDocument): EventDocument {
  const { answers } = nestAnswers(body) as { answers?: unknown };
  const questions = event.questions.filter(({ id }) => Object.hasOwn(Object(answers), id));
  return { ...event, questions };
}

/** What can be changed about a registration. What it already has is always allowed. */
export function changesInput(event: EventDocument, held: Registration, options: Options = {}) {
  const types = new Set([...event.ticketTypes.map(({ id }) => id), held.ticketType]);
  const mostGuests = Math.max(event.maxGuests, held.size - 1);
  return z.preprocess(
    (body) => nestAnswers(body),
    z.object({
      name: name.optional(),
      guests: optional(wholeNumber(0, mostGuests)),
      ticketType: blankAs(null, oneOf([...types]).nullish()),
      answers: answersInput(event, options, currentAnswers(event.questions, held)).optional(),
    }),
  );
}
export type Changes = z.output<ReturnType<typeof changesInput>>;

export const confirmationInput = z.object({ code: line(100).min(1) });

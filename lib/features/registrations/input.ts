import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { paymentMethods, typedCode } from '@/lib/features/events/payment-options';
import type { EventDocument } from '@/lib/features/events/schema';
import { blankAs, email, line, optional, ticked, wholeNumber } from '@/lib/platform/http/fields';
import { MAX_NAME } from '@/lib/platform/http/limits';
import { currentAnswers } from './answers';
import { answersInput, nestAnswers, oneOf, type Options } from './answers-input';
import { ONLY_TYPE, type Registration } from './schema';

const name = line(MAX_NAME).min(1);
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

import { z } from 'zod';
import {
  blankAs,
  email,
  line,
  orNull,
  problem,
  text,
  wholeNumber,
} from '@/lib/platform/http/fields';
import { isSlug, slugify } from '@/lib/platform/text/slug';
import { isClockTime } from '@/lib/platform/time/clock-time';
import { eventLimits } from './limits';
import { paymentOptions } from './payment-options';

const MAX_CONFIRMATION_NOTE = 2000;

const id = z.string().refine(isSlug, problem('invalid_value')).optional();

/** Null means unlimited. */
const capacity = orNull(wholeNumber(0, eventLimits.capacity));

const clockTime = orNull(z.string().refine(isClockTime, problem('invalid_clock_time')));

/**
 * Answers and registrations refer to ids, so a given id is kept and a missing one is made. Where
 * `mayHave` objects to one, the item gets the next that is free.
 */
export function withIds<T extends { id?: string }>(
  items: T[],
  nameOf: (item: T) => string,
  mayHave: (id: string, item: T) => boolean = () => true,
) {
  const given = new Set(items.map((item) => item.id));
  // Ids are used as object keys, and every object already has this one.
  const used = new Set(['constructor']);
  return items.map((item) => {
    const base = item.id ?? (slugify(nameOf(item)) || 'item');
    const isFree = (id: string) => !used.has(id) && (id === item.id || !given.has(id));
    let free = base;
    for (let n = 2; !isFree(free) || !mayHave(free, item); n++)
      free = `${base.slice(0, 70).replace(/-$/, '')}-${n}`;
    used.add(free);
    return { ...item, id: free };
  });
}

const question = z
  .object({
    id,
    label: line(200).min(1),
    /** A `choice` takes one of the choices, and a `multiple` any number of them. */
    kind: z.enum(['text', 'choice', 'multiple', 'checkbox']).default('text'),
    required: z.boolean().default(false),
    choices: z.array(line(100).min(1)).max(eventLimits.choices).default([]),
  })
  .refine(
    ({ kind, choices }) => (kind !== 'choice' && kind !== 'multiple') || choices.length >= 2,
    {
      ...problem('needs_choices'),
      path: ['choices'],
    },
  );

const ticketType = z.object({
  id,
  name: line(60).min(1),
  description: orNull(line(eventLimits.ticketDescription)),
  capacity,
  price: blankAs(undefined, wholeNumber(0, eventLimits.price).default(0)).describe(
    'Of one seat, in the minor unit of the event’s currency.',
  ),
  /** Clock times in the event's zone. Unset, it is on sale while registration is open. */
  saleOpens: clockTime,
  saleCloses: clockTime,
});

export const questionList = z.array(question).max(eventLimits.questions);
export const ticketTypeList = z.array(ticketType).max(eventLimits.ticketTypes);

/** The fields of an event that say who can register, and how. */
export const registrationOptions = {
  admission: z
    .enum(['open', 'invited', 'none'])
    .default('open')
    .describe(
      '`invited` admits only invited guests, and makes the event unlisted. `none` is a drop-in event, without a registration form.',
    ),
  capacity,
  waitlist: z.boolean().default(true),
  maxGuests: wholeNumber(0, eventLimits.guests).default(5),
  /** Clock times in the event's zone. Unset, registration is open until the event ends. */
  registrationOpens: clockTime,
  registrationCloses: clockTime,
  needsApproval: z.boolean().default(false),
  confirmAddress: z.boolean().default(false),
  questions: questionList
    .default([])
    .transform((questions) => withIds(questions, ({ label }) => label)),
  ticketTypes: ticketTypeList.default([]).transform((types) => withIds(types, ({ name }) => name)),
  /** The organiser's own words, on the ticket and in the mail of those who have a seat. */
  confirmationNote: orNull(text(MAX_CONFIRMATION_NOTE)),
  /** Where replies to ticket mail go. Unset, attendees learn no address of the organiser's. */
  replyTo: orNull(email),
  ...paymentOptions,
};

export type TicketType = z.output<typeof registrationOptions.ticketTypes>[number];
export type Question = z.output<typeof registrationOptions.questions>[number];

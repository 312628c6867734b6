import { z } from 'zod';
import { blankAs, line, problem, wholeNumber } from '@/lib/platform/http/fields';
import { isSlug, slugify } from '@/lib/platform/text/slug';
import { isClockTime } from '@/lib/platform/time/clock-time';
import { eventLimits } from './limits';

const id = z.string().refine(isSlug, problem('invalid_value')).optional();

/** Null means unlimited. */
const capacity = blankAs(null, wholeNumber(0, eventLimits.capacity).nullable().default(null));

const clockTime = blankAs(
  null,
  z.string().refine(isClockTime, problem('invalid_clock_time')).nullable().default(null),
);

/** Answers and registrations refer to ids, so a given id is kept and a missing one is made. */
function withIds<T extends { id?: string }>(items: T[], nameOf: (item: T) => string) {
  const given = new Set(items.map((item) => item.id));
  // Ids are used as object keys, and every object already has this one.
  const used = new Set(['constructor']);
  return items.map((item) => {
    const base = item.id ?? (slugify(nameOf(item)) || 'item');
    let free = base;
    for (let n = 2; used.has(free) || (free !== item.id && given.has(free)); n++)
      free = `${base}-${n}`;
    used.add(free);
    return { ...item, id: free };
  });
}

const question = z
  .object({
    id,
    label: line(200).min(1),
    kind: z.enum(['text', 'choice', 'checkbox']).default('text'),
    required: z.boolean().default(false),
    choices: z.array(line(100).min(1)).max(eventLimits.choices).default([]),
  })
  .refine(({ kind, choices }) => kind !== 'choice' || choices.length >= 2, {
    ...problem('needs_choices'),
    path: ['choices'],
  });

const ticketType = z.object({
  id,
  name: line(60).min(1),
  capacity,
});

/** The fields of an event that say who can register, and how. */
export const registrationOptions = {
  capacity,
  waitlist: z.boolean().default(true),
  maxGuests: wholeNumber(0, eventLimits.guests).default(5),
  /** Clock times in the event's zone. Unset, registration is open until the event ends. */
  registrationOpens: clockTime,
  registrationCloses: clockTime,
  needsApproval: z.boolean().default(false),
  confirmAddress: z.boolean().default(false),
  questions: z
    .array(question)
    .max(eventLimits.questions)
    .default([])
    .transform((questions) => withIds(questions, ({ label }) => label)),
  ticketTypes: z
    .array(ticketType)
    .max(eventLimits.ticketTypes)
    .default([])
    .transform((types) => withIds(types, ({ name }) => name)),
};

export type Question = z.output<typeof registrationOptions.questions>[number];

import { windowFields } from '@/lib/features/events/registration-window';
import { inputOf, type EventDocument, type EventInput } from '@/lib/features/events/schema';
import { mergeItems } from '@/lib/features/series/merge-items';
import { dayOf, movedTo, regularDay, type SeriesDate } from '@/lib/features/series/occurrence';
import { differences, passOn, passOnToTemplate, type Field } from '@/lib/features/series/pass-on';
import type { Changes, Edited } from './check-edit';
import type { Run } from './plan-pattern';
import { hasBeenPublic } from './slugs';
import { askedStatus } from './review';

/** What an edit is passed on to: a later date, or the template of those still to be made. */
type Target = EventInput & Partial<Pick<EventDocument, 'series' | 'review'>>;

/** A date with a status of its own keeps it: publishing revives none, and cancelling shows no draft. */
function followsStatus(own: Target, event: EventDocument, asked: unknown): boolean {
  if (asked === 'cancelled') return askedStatus(own) === 'published';
  return askedStatus(own) === askedStatus(event) && !own.series?.cancelledAlone;
}

const isWindow = (field: string) => windowFields.some((each) => each === field);

/**
 * Turns an edit to one date into the changes to each date that follows. With `applyDifferences`,
 * they also get whatever this date had of its own before.
 */
export function planFollowing(
  run: Run,
  changes: Changes,
  edited: Edited,
  applyDifferences: boolean,
) {
  const { event, later, stored } = run;
  const rest = later.filter(({ series }) => !series.dropped);
  const usual = stored?.template.input ?? rest.at(-1);
  const own = usual && rest.length > 0 ? differences(usual, event) : [];
  // A window that has only moved along is not passed on: each date moves its own.
  const changed = differences(event, edited).filter(
    (field) => !isWindow(field) || (field in changes && changes[field] !== event[field]),
  );
  const fields: Field[] = [...changed, ...(applyDifferences ? own : [])];

  // Only where all dates can move by the same days. Any other rule has to be changed as a pattern.
  const hasOwnDay =
    rest.length > 0 &&
    [event, ...rest].every(({ series }) => !/MONTH|YEAR/i.test(series.repeat)) &&
    dayOf(edited) === event.startDate &&
    event.startDate !== regularDay(event, stored);

  function withListsOf(target: EventInput): EventInput {
    const base = (applyDifferences && usual) || event;
    // Sales have times, which can be compared only on the same day.
    const typesOf = (input: EventInput) => movedTo(input, dayOf(edited)).ticketTypes;
    return {
      ...edited,
      questions: mergeItems(base.questions, edited.questions, target.questions),
      ticketTypes: mergeItems(typesOf(base), edited.ticketTypes, typesOf(target)),
    };
  }

  function statusFor(target: Target): Partial<Edited> {
    if (!followsStatus(target, event, changes.status)) return {};
    const { status, cancelReason } = edited;
    return {
      ...('status' in changes && { status }),
      ...('cancelReason' in changes && { cancelReason }),
    };
  }

  /** When drafts are published under a link that ends in the date, each gets it with its own. */
  function slugFor(date: SeriesDate, day: string) {
    const isDated = edited.slug !== event.slug && edited.slug.endsWith(`-${edited.startDate}`);
    return isDated && !hasBeenPublic(date) ? { slug: edited.slug.slice(0, -day.length) + day } : {};
  }

  function changesFor(date: SeriesDate, day: string): Changes {
    if (date === event && day === dayOf(edited) && !applyDifferences) return changes;
    const passed = passOn(date === event ? edited : withListsOf(date), fields, inputOf(date), day);
    if (date !== event) return { ...passed, ...statusFor(date), ...slugFor(date, day) };
    const { registrationOpens, registrationCloses, ...undated } = changes;
    return { ...undated, ...passed };
  }

  function templateFrom(template: EventInput, day: string): EventInput {
    const { status = template.status } = statusFor(template);
    return { ...passOnToTemplate(withListsOf(template), fields, template, day), status };
  }

  return {
    edited,
    differences: [
      ...(hasOwnDay ? ['startDate' as const] : []),
      ...own.filter((field) => !changed.includes(field)),
    ],
    movesDay: dayOf(edited) !== event.startDate || (applyDifferences && hasOwnDay),
    changesFor,
    templateFrom,
    cancelReason: changes.cancelReason,
  };
}
export type Following = ReturnType<typeof planFollowing>;

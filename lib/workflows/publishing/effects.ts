import { countActive } from '@/lib/features/attendees/queries';
import { windowFields } from '@/lib/features/events/registration-window';
import { isOver } from '@/lib/features/events/schedule';
import { needsNotification, notifiedStatuses } from '@/lib/features/mailings/changes';
import { planStep } from '@/lib/features/registrations/plan';
import { holdsSeats, registrations } from '@/lib/features/registrations/schema';
import { isOpenEnded } from '@/lib/features/series/rule';
import { batchesById } from '@/lib/platform/db/paging';
import type { Locale } from '@/lib/platform/i18n/locales';
import { formatInstant, formatWeekdayAndDate } from '@/lib/platform/time/format';
import { changesAnything, isDropped, type DateEdit } from './date-edit';
import { isUnused } from './delete-event';
import type { NewPattern } from './new-pattern';
import type { EditPlan } from './plan-edit';

/** The ids of the waiting registrations that an edit gives seats to. */
async function seatedBy({ before, after }: DateEdit): Promise<string[]> {
  if (!before.seats.tallies.some(({ waiting }) => waiting > 0)) return [];
  const { moves } = await planStep({ ...before, ...after });
  return moves
    .filter(({ from, to }) => from === 'waitlisted' && holdsSeats(to))
    .map(({ id }) => id);
}

/** Someone who has registered for several of the dates counts as one person. */
async function countPeople(edits: DateEdit[]) {
  const mailed = new Set<string>();
  let seated = 0;
  for (const edit of edits.filter(({ before }) => before.seats.tallies.length > 0)) {
    const { before, after } = edit;
    const promoted = await seatedBy(edit);
    const hasNews = before.newsAt !== null || needsNotification(before, after);
    const audiences =
      hasNews && after.status !== 'draft' && !isOver(after)
        ? notifiedStatuses.map((status) => ({ status, eventId: before._id }))
        : promoted.map((id) => ({ _id: id }));
    for (const audience of audiences)
      for await (const batch of batchesById(registrations, audience))
        for (const { email, emailKey } of batch) if (email) mailed.add(emailKey);
    seated += promoted.length;
  }
  return { mailed: mailed.size, seated };
}

/** The ends of the registration window that move although the edit does not name them. */
function movedWindow({ before, changes, after }: DateEdit, locale: Locale) {
  const [opens = null, closes = null] = windowFields.map((field) => {
    const instant = field === 'registrationOpens' ? after.opensAt : after.closesAt;
    const hasMoved = before[field] !== after[field] && changes[field] !== after[field];
    return hasMoved && instant ? formatInstant(instant, after.timeZone, locale) : null;
  });
  return { opens, closes };
}

type Fate = 'moved' | 'cancelled' | 'deleted' | 'reinstated' | 'added' | 'skipped';

async function fateOf(edit: DateEdit, mayDelete: boolean): Promise<Fate | null> {
  const { before, after } = edit;
  if (isDropped(edit)) return mayDelete && (await isUnused(before)) ? 'deleted' : 'cancelled';
  if (before.series?.dropped) return 'reinstated';
  return before.startDate === after.startDate ? null : 'moved';
}

/** The dates that a new pattern does not leave as they are, soonest first. */
async function fatesOf(edits: DateEdit[], pattern: NewPattern, mayDelete: boolean, locale: Locale) {
  const row = (fate: Fate, day: string, to = day, registered = 0) => ({
    fate,
    day,
    label: formatWeekdayAndDate(day, locale),
    to: formatWeekdayAndDate(to, locale),
    registered,
  });
  const rows = [
    ...pattern.added.map((day) => row('added', day)),
    ...pattern.skipped.map((day) => row('skipped', day)),
  ];
  for (const edit of edits) {
    const { before, after } = edit;
    const fate = await fateOf(edit, mayDelete);
    const isOff = before.status === 'cancelled' && after.status === 'cancelled';
    if (fate)
      rows.push(
        row(fate, before.startDate, after.startDate, isOff ? 0 : await countActive(before)),
      );
  }
  return rows.sort((a, b) => a.day.localeCompare(b.day));
}

/** What an edit will do, for the organiser to see before saving. */
export async function effectsOf(plan: EditPlan, mayDelete: boolean, locale: Locale) {
  const { edits, pattern, differences = [] } = plan;
  const [own] = edits;
  const changed = edits.filter((edit) => changesAnything(edit) || isDropped(edit));
  return {
    dates: changed.length + (pattern?.added.length ?? 0),
    ...(await countPeople(changed)),
    ...movedWindow(own, locale),
    getsSecretLink: own.after.slug !== own.before.slug && !own.after.slugChosen,
    differences,
    pattern: pattern && {
      isOpenEnded: isOpenEnded(pattern.repetition.repeat),
      dates: await fatesOf(edits, pattern, mayDelete, locale),
    },
  };
}
export type Effects = Awaited<ReturnType<typeof effectsOf>>;

import { toFullEvent, type FullEvent } from '@/lib/features/events/public-event';
import { noSeats } from '@/lib/features/events/seat-counter';
import { scheduleOf } from '@/lib/features/events/schedule';
import { eventInput, type EventDocument } from '@/lib/features/events/schema';
import { describeProblem, type ImportProblem } from '@/lib/workflows/import/problems';
import type { Reading } from '@/lib/workflows/import/reading';
import { slugify } from '@/lib/platform/text/slug';

export interface Outcome {
  events: FullEvent[];
  problems: ImportProblem[];
  summary: string;
}

export const eventCount = (count: number) => `${count} ${count === 1 ? 'event' : 'events'}`;

/** The events as they would be stored. Slugs are numbered, so that every run prints the same. */
export function wouldImport({ events, problems }: Reading): Outcome {
  const used = new Set<string>();
  const numbers = new Map<string, number>();
  function slugFor(title: string): string {
    const base = slugify(title) || 'event';
    let [slug, number] = [base, numbers.get(base) ?? 1];
    while (used.has(slug)) slug = `${base}-${++number}`;
    numbers.set(base, number);
    used.add(slug);
    return slug;
  }

  const unsaved = events.map(({ fields }) => {
    const input = eventInput.parse(fields);
    const rest = { slug: slugFor(input.title), featured: false, demo: false, revision: 0 };
    return toFullEvent({
      ...input,
      ...scheduleOf(input),
      ...rest,
      seats: noSeats,
    } as EventDocument);
  });
  return {
    events: unsaved,
    problems,
    summary: `Read ${eventCount(events.length)}. Nothing was saved.`,
  };
}

export function printOutcome(
  { events, problems, summary }: Outcome,
  flags: { json?: boolean; dryRun?: boolean },
): void {
  const described = problems.map((problem) => describeProblem(problem, 'en'));
  const lines = described.map(({ where, message }) => `${where}: ${message}`);

  if (flags.json) console.log(JSON.stringify({ events, problems: described }, null, 2));
  if (events.length === 0) return console.error(['No event was read.', ...lines].join('\n'));
  if (flags.json) return;

  const listed = (flags.dryRun ? events : []).map(({ start, timeZone, allDay, title, status }) => {
    const when = allDay ? start : `${start.replace('T', ' ')} ${timeZone}`;
    return `${when}  ${title}${status === 'published' ? '' : ` (${status})`}`;
  });
  console.log([...listed, ...lines, summary].join('\n'));
}

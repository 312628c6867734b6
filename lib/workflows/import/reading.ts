import { isRefusal, type Problem } from '@/lib/platform/http/refusal';
import { Budget } from './budget';
import type { Details } from './details';
import { importLimits, type ColumnRole, type LegacyEncoding } from './limits';
import type { Options } from './options';
import { giveWay } from './pace';
import {
  badEntry,
  badFile,
  causeOf,
  excerpt,
  overLimit,
  type ImportProblem,
  type Note,
  type Place,
} from './problems';
import type { Times } from './times';

const MAX_ODD_ZONES = 200;
const MAX_REMARKS = 100_000;

export type Fields = Details & Times;

export interface ReadEvent {
  place: Place;
  /** What the file calls it, if anything. It stays the same when the event changes. */
  id: string | null;
  fields: Fields;
  startsAt: number;
}

/** An event whose times have yet to be worked out, which is the slow part of reading it. */
export interface PlannedEvent extends Pick<ReadEvent, 'place' | 'id'> {
  details: Details;
  timesOf(): { times: Times; startsAt: number };
  isExcluded?: boolean;
}

export interface Table {
  columns: { name: string; example: string }[];
  roles: Partial<Record<ColumnRole, number>>;
  /** Whether it has dates such as 03/04/2027, and how they were read. */
  dateOrder: 'dmy' | 'mdy' | 'open' | null;
}

/** What has been found in a file. The readers fill it in. */
export class Reading {
  events: ReadEvent[] = [];
  /** Dates taken out of a series. They matter only where an earlier import has created them. */
  excluded: ReadEvent[] = [];
  problems: ImportProblem[] = [];
  /** Something that must be answered, through the options, before the file can be read. */
  question: Problem | null = null;
  table: Table | null = null;
  /** Null for Unicode. */
  encoding: LegacyEncoding | 'open' | null = null;
  /** The zone that was given to entries that name none, or "open" while some wait for one. */
  assumedZone: string | null = null;
  hasSeries = false;
  readonly budget: Budget;

  private readonly planned: PlannedEvent[] = [];
  private readonly counts = { events: 0, excluded: 0 };
  private readonly oddZones = new Set<unknown>();
  private readonly saidOnce = new Set<string>();

  constructor(
    readonly options: Options,
    fileBytes = 0,
  ) {
    this.budget = new Budget(fileBytes);
  }

  noteAt(place: Place): Note {
    return (code, values) => {
      if (this.problems.length < MAX_REMARKS)
        this.problems.push({ place, code, values, skipped: false });
    };
  }

  /** A remark on the whole file, made once however often it applies. */
  readonly noteOnce: Note = (code, values) => {
    const key = JSON.stringify([code, values]);
    if (!this.saidOnce.has(key)) this.noteAt({})(code, values);
    this.saidOnce.add(key);
  };

  skip(place: Place, problem: Problem): void {
    this.problems.push({ place, ...problem, skipped: true });
  }

  /** Runs `read`. If it finds the entry faulty, that is reported and the file goes on. */
  attempt<T>(place: Place, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!isRefusal(error) || error.status !== 422) throw error;
      this.skip(place, causeOf(error));
    }
  }

  /** The zone for an entry that names none. Only a clock time can be wrong for lack of one. */
  assumeZone(isTimed: boolean, calendarZone?: string): string {
    const zone = this.options.timeZone ?? calendarZone ?? this.options.homeZone;
    if (!zone && isTimed) this.noteOnce('import_zone_assumed');
    this.assumedZone ??= zone ?? 'UTC';
    return zone ?? 'UTC';
  }

  /** Counts a zone without an official name. Each takes a search, and no real file has many. */
  countOddZone(zone: unknown): void {
    if (this.oddZones.add(zone).size > MAX_ODD_ZONES) throw badFile('import_too_complex');
  }

  /** The zone for an entry that names one which nobody knows. Only a chosen one will do. */
  replaceZone(unknown: string): string {
    const { timeZone } = this.options;
    const value = excerpt(unknown);
    this.countOddZone(unknown);
    this.assumedZone = timeZone ?? 'open';
    if (!timeZone) throw badEntry('import_unknown_zone', { value });
    this.noteOnce('import_zone_replaced', { value, timeZone });
    return timeZone;
  }

  /** Events are only counted at first, so that a file with too many is refused at once. */
  plan(event: PlannedEvent): void {
    this.planned.push(event);
    this.budget.countText((event.id?.length ?? 0) + (event.details.description?.length ?? 0));
    const kind = event.isExcluded ? 'excluded' : 'events';
    if (++this.counts[kind] > importLimits.events)
      throw overLimit('import_too_many_events', importLimits.events);
  }

  /** Makes the events that have been planned. */
  async finish(): Promise<void> {
    const seen = new Set<string>();
    for (const { place, id, details, timesOf, isExcluded } of this.planned.splice(0)) {
      await giveWay();
      this.budget.earn();
      const found = this.attempt(place, timesOf);
      if (!found) continue;
      const { times, startsAt } = found;
      const event = { place, id, fields: { ...details, ...times }, startsAt };
      const { title, location } = details;
      const identity = JSON.stringify([id, title, times.start, startsAt, times.end, location]);
      if (isExcluded) this.excluded.push(event);
      else if (seen.has(identity)) this.skip(place, { code: 'import_duplicate' });
      else this.events.push(event);
      if (!isExcluded) seen.add(identity);
    }
  }
}

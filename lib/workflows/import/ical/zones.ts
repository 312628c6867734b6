import { isRefusal, type Refusal } from '@/lib/platform/http/refusal';
import { badEntry, excerpt } from '@/lib/workflows/import/problems';
import type { Reading } from '@/lib/workflows/import/reading';
import { expand, parseRule } from '@/lib/workflows/import/rule';
import type { Wall } from '@/lib/workflows/import/times';
import {
  informalName,
  lookUpZone,
  officialName,
  parseOffset,
  zoneCalled,
} from '@/lib/workflows/import/zones/names';
import { fixedZone, namedZone, unnamedZone, type Zone } from '@/lib/workflows/import/zones/zone';
import type { Component } from './component';
import { datesIn, parameterOf, unescapeText, type Property } from './lines';
import { parseTime, type WrittenTime } from './values';

const MAX_OBSERVANCES = 200;
const MAX_CHANGES = 2000;
const span: [Wall, Wall] = [Date.UTC(1900, 0), Date.UTC(2200, 0)];

/** When a STANDARD or DAYLIGHT part takes effect, and the offset from then on. Null if too often. */
function changesOf(observance: Component, reading: Reading) {
  const offset = parseOffset(observance.text('TZOFFSETTO') ?? '');
  if (offset === null) return [];
  const before = parseOffset(observance.text('TZOFFSETFROM') ?? '') ?? offset;
  const start = parseTime(observance.text('DTSTART') ?? '16010101').wall;

  const listed = datesIn(observance.all('RDATE'), MAX_CHANGES);
  if (!listed) return null;
  const repeated = observance
    .all('RRULE')
    .slice(0, 1)
    .flatMap(({ value }) => {
      const rule = parseRule(value);
      if (rule.FREQ !== 'YEARLY') throw badEntry('import_bad_rule', { value: excerpt(value) });
      const until = rule.UNTIL ? parseTime(rule.UNTIL).wall + Math.max(before, 0) : span[1];
      return expand(rule, start, [span[0], Math.min(until, span[1])], reading);
    });
  // The hour that is skipped still has the old offset.
  const skipped = Math.max(offset - before, 0);
  return [start, ...listed.map(({ item }) => parseTime(item).wall), ...repeated].map((wall) => ({
    wall: wall + skipped,
    offset,
    before,
  }));
}

function definedZone(definition: Component, hints: string[], reading: Reading): Zone | null {
  if (definition.children.length > MAX_OBSERVANCES) return null;
  const changes: { wall: Wall; offset: number; before: number }[] = [];
  for (const observance of definition.children) {
    const more = changesOf(observance, reading);
    if (!more || changes.push(...more) > MAX_CHANGES) return null;
  }
  const [first] = changes.sort((a, b) => a.wall - b.wall);
  if (!first) return null;
  const offsetAt = (wall: Wall) =>
    changes.findLast((change) => change.wall <= wall)?.offset ?? first.before;
  return unnamedZone(offsetAt, hints, reading.budget);
}

export interface ZonedTime extends WrittenTime {
  /** Null for a date or a floating time. */
  zone: Zone | null;
}

const keyOf = (id: string) => unescapeText(id).replaceAll('"', '').trim();

/** The zones of one calendar. */
export class Zones {
  /** The calendar's own zone, if it states one. */
  readonly home: string | undefined;
  private readonly definitions = new Map<string, Component>();
  private readonly known = new Map<string, Zone | Refusal | null>();

  constructor(
    calendar: Component,
    private readonly reading: Reading,
  ) {
    const stated = calendar.text('X-WR-TIMEZONE') ?? '';
    this.home = (stated && lookUpZone(stated, reading)) || undefined;
    for (const child of calendar.children) {
      if (child.name === 'VTIMEZONE') this.definitions.set(keyOf(child.text('TZID') ?? ''), child);
    }
  }

  /** Where to show a time that is given in UTC. */
  get shown(): string {
    const { timeZone, homeZone } = this.reading.options;
    return (this.home === 'UTC' ? undefined : this.home) ?? timeZone ?? homeZone ?? 'UTC';
  }

  /** An official name goes before the file's definition, which often holds only one year's rules. */
  private find(id: string): Zone | null {
    const official = officialName(id);
    if (official) return namedZone(official);
    const definition = this.definitions.get(id);
    if (!definition) return zoneCalled(id, this.shown, this.reading);
    this.reading.countOddZone(definition);
    const hints = [informalName(id) ?? this.shown, this.shown];
    return definedZone(definition, hints, this.reading) ?? zoneCalled(id, this.shown, this.reading);
  }

  private called(id: string): Zone {
    try {
      if (!this.known.has(id)) this.known.set(id, this.find(id));
    } catch (error) {
      // A faulty definition is worked out once, however many entries name it.
      if (!isRefusal(error)) throw error;
      this.known.set(id, error);
    }
    const zone = this.known.get(id);
    if (isRefusal(zone)) throw zone;
    return zone ?? namedZone(this.reading.replaceZone(id));
  }

  /** The property's value, or one item of it. */
  timeOf(property: Property, value = property.value): ZonedTime {
    const time = parseTime(value);
    if (time.isDate) return { ...time, zone: null };
    if (time.offset === 0) return { ...time, zone: { ...fixedZone(0), nameAt: () => this.shown } };
    if (time.offset !== null) return { ...time, zone: fixedZone(time.offset, this.shown) };
    const id = keyOf(parameterOf(property, 'TZID') ?? '');
    return { ...time, zone: id ? this.called(id) : null };
  }
}

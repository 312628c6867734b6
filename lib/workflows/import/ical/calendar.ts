import { giveWay } from '@/lib/workflows/import/pace';
import type { Text } from '@/lib/workflows/import/pieces';
import { excerpt } from '@/lib/workflows/import/problems';
import type { Reading } from '@/lib/workflows/import/reading';
import type { Component } from './component';
import { parseCalendars } from './components';
import type { Entry } from './entry';
import { readSeries, planOf, versionOf } from './series';
import { Zones } from './zones';

const sequenceOf = ({ event }: Entry) => Number(event.text('SEQUENCE')) || 0;
const isChange = ({ event }: Entry) => event.one('RECURRENCE-ID') !== undefined;
const repeats = ({ event }: Entry) => Boolean(event.one('RRULE') ?? event.one('RDATE'));
const signatureOf = ({ event }: Entry) =>
  ['DTSTART', 'SUMMARY', 'LOCATION'].map((name) => event.text(name)).join(' ');

/** The entries by their UID. Each entry without one is a group of its own. */
async function groupEntries(calendars: Component[], reading: Reading) {
  const groups = new Map<string | Entry, Entry[]>();
  for (const calendar of calendars) {
    const zones = new Zones(calendar, reading);
    for (const event of calendar.children.splice(0).filter(({ name }) => name === 'VEVENT')) {
      await giveWay();
      const place = { line: event.line, title: excerpt(event.text('SUMMARY') ?? '') };
      const entry = { event, calendar, zones, place };
      const key = event.text('UID') || entry;
      if (!event.isClosed) reading.skip(place, { code: 'import_cut_off' });
      else if (!groups.get(key)?.push(entry)) groups.set(key, [entry]);
    }
  }
  return groups;
}

/** An entry that has been revised gives way to its revision. */
function latestOf(entries: Entry[], reading: Reading): Entry[] {
  const latest = entries.reduce(
    (highest, entry) => Math.max(highest, sequenceOf(entry)),
    -Infinity,
  );
  for (const entry of entries) {
    if (sequenceOf(entry) < latest) reading.skip(entry.place, { code: 'import_superseded' });
  }
  return entries.filter((entry) => sequenceOf(entry) === latest);
}

function readSingle(entry: Entry, id: string | null, reading: Reading): void {
  reading.attempt(entry.place, () => reading.plan(planOf(versionOf(entry, reading), id)));
}

async function readGroup(uid: string | null, entries: Entry[], reading: Reading) {
  let changed = entries.filter(isChange).sort((a, b) => sequenceOf(a) - sequenceOf(b));
  const originals = latestOf(
    entries.filter((entry) => !isChange(entry)),
    reading,
  );
  // Some plugins give all their events one UID, which then identifies none of them.
  const id = new Set(originals.map(signatureOf)).size > 1 ? null : uid;

  for (const entry of originals) {
    await giveWay();
    if (!repeats(entry) && changed.length === 0) readSingle(entry, id, reading);
    else await readSeries(entry, changed, id, reading);
    changed = [];
  }
  // Whoever is invited to single occurrences has them without their series.
  for (const entry of changed) {
    await giveWay();
    const day = entry.event.text('RECURRENCE-ID')?.replace(/^(\d{4})(\d\d)(\d\d).*/, '$1-$2-$3');
    readSingle(entry, id && `${id} ${day}`, reading);
  }
}

export async function readCalendar(source: Text, reading: Reading): Promise<void> {
  const { calendars, isWhole } = await parseCalendars(source);
  if (reading.question) return;
  const groups = await groupEntries(calendars, reading);
  for (const [key, entries] of groups) {
    // What has been read is let go, to make room for what it has become.
    groups.delete(key);
    await readGroup(typeof key === 'string' ? key : null, entries, reading);
  }
  if (!isWhole) reading.noteOnce('import_file_cut_off');
}

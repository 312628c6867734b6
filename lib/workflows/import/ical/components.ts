import { importLimits } from '@/lib/workflows/import/limits';
import type { Text } from '@/lib/workflows/import/pieces';
import { badFile, excerpt, overLimit } from '@/lib/workflows/import/problems';
import { Component } from './component';
import { MAX_VALUE, parseProperty, unfold, type Property } from './lines';

/** Properties held in memory, 35 for each event that a file may have. A component is like five. */
const MAX_HELD = 700_000;

/** The properties that are read. The rest, with attendees' addresses among them, is never kept. */
const wanted = new RegExp(
  '^(UID|SEQUENCE|SUMMARY|DESCRIPTION|LOCATION|URL|CATEGORIES|STATUS|CLASS|CONFERENCE|METHOD|' +
    'DTSTART|DTEND|DURATION|RRULE|RDATE|EXRULE|EXDATE|RECURRENCE-ID|TZID|TZOFFSET(FROM|TO)|' +
    'X-(WR-TIMEZONE|ALT-DESC|GOOGLE-CONFERENCE|TURNOUT-.*|' +
    'MICROSOFT-(CDO-ALLDAYEVENT|SKYPETEAMSMEETINGURL)))$',
);

/** How deep each kind of component stands. A missing END is made up for by the next BEGIN. */
const depths: Record<string, number> = {
  VCALENDAR: 1,
  VEVENT: 2,
  VTIMEZONE: 2,
  VTODO: 2,
  VJOURNAL: 2,
  VFREEBUSY: 2,
};

const kept = /^(VEVENT|VTIMEZONE|STANDARD|DAYLIGHT)$/;

/** "Note: bring shoes" has the shape of a property, but properties are not written like that. */
const looksLikeProperty = (text: string) => /^(X-|[A-Z-]+[;:]|[a-z-]+[;:][^\s/])/.test(text);

/** The calendars that hold events. Events outside any calendar get one of their own. */
export async function parseCalendars(source: Text) {
  const loose = new Component('VCALENDAR', 1);
  const calendars = new Set<Component>();
  let open = [loose];
  let prose: Property | null = null;
  let [count, held, lastEnd] = [0, 0, ''];

  function hold(more: number) {
    if ((held += more) > MAX_HELD) throw badFile('import_too_complex');
  }

  function begin(kind: string, line: number) {
    if (kind === 'VEVENT' && ++count > importLimits.events)
      throw overLimit('import_too_many_events', importLimits.events);
    const component = new Component(kind, line);
    open = open.slice(0, (depths[kind] ?? 3) - 1);
    if (kept.test(kind)) open.at(-1)?.children.push(component);
    if (kept.test(kind)) hold(5);
    lastEnd = '';
    if (kind === 'VEVENT') calendars.add(open[0] ?? loose);
    open.push(component);
  }

  function end(kind: string) {
    const depth = open.findLastIndex(({ name }) => name === kind);
    if (open[depth]) open[depth].isClosed = true;
    lastEnd = kind;
    if (depth >= 0) open = depth > 0 ? open.slice(0, depth) : [loose];
  }

  await unfold(source, (text, line) => {
    const property = parseProperty(text.replace(/^\ufeff/, ''));
    const current = open.at(-1) ?? loose;
    const kind = /^(V[A-Z]+|X-[\w-]+|STANDARD|DAYLIGHT)$/.exec(
      property?.value.slice(0, 80).trim().toUpperCase() ?? '',
    )?.[0];

    let added: Property | null = null;
    if (kind && property?.name === 'BEGIN') begin(kind, line);
    else if (kind && property?.name === 'END') end(kind);
    else if (property && wanted.test(property.name)) added = current.add(property);
    else if (prose && !(property && looksLikeProperty(text))) {
      // A line break that its producer did not escape.
      if (prose.value.length < MAX_VALUE) prose.value += `\\n${text.slice(0, MAX_VALUE)}`;
      return;
    } else if (!property) current.strayLine ??= excerpt(text);

    if (added) hold(1);
    const isProse = property && /^(DESCRIPTION|LOCATION|SUMMARY)$/.test(property.name);
    prose = isProse ? (added ?? property) : null;
  });
  return { calendars: [...calendars], isWhole: lastEnd === 'VCALENDAR' };
}

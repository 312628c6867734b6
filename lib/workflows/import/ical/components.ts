import { importLimits } from '@/lib/workflows/import/limits';
import { overLimit } from '@/lib/workflows/import/problems';
import { MAX_VALUE, parseProperty, textOf, unfold, type Property } from './lines';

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

export class Component {
  readonly children: Component[] = [];
  isClosed = false;
  /** The first line that was neither a property nor part of a text. */
  strayLine: string | undefined;
  private readonly properties = new Map<string, Property[]>();

  constructor(
    readonly name: string,
    readonly line: number,
  ) {}

  add(property: Property): void {
    const others = this.properties.get(property.name);
    if (others) others.push(property);
    else this.properties.set(property.name, [property]);
  }

  all(name: string): Property[] {
    return this.properties.get(name) ?? [];
  }

  /** The first that has a value. */
  one(name: string): Property | undefined {
    return this.all(name).find(({ value }) => value.trim());
  }

  /** Undefined if the property is absent, which is not the same as empty. */
  text(name: string): string | undefined {
    const property = this.one(name) ?? this.all(name)[0];
    return property && textOf(property).trim();
  }
}

const kept = /^(VEVENT|VTIMEZONE|STANDARD|DAYLIGHT)$/;

/** "Note: bring shoes" has the shape of a property, but properties are not written like that. */
const looksLikeProperty = (text: string) => /^(X-|[A-Z-]+[;:]|[a-z-]+[;:][^\s/])/.test(text);

/** The calendars that hold events. Events outside any calendar get one of their own. */
export async function parseCalendars(source: string): Promise<Component[]> {
  const loose = new Component('VCALENDAR', 1);
  const calendars = new Set<Component>();
  let open = [loose];
  let prose: Property | null = null;
  let count = 0;

  function begin(kind: string, line: number) {
    if (kind === 'VEVENT' && ++count > importLimits.events)
      throw overLimit('import_too_many_events', importLimits.events);
    const component = new Component(kind, line);
    open = open.slice(0, (depths[kind] ?? 3) - 1);
    if (kept.test(kind)) open.at(-1)?.children.push(component);
    if (kind === 'VEVENT') calendars.add(open[0] ?? loose);
    open.push(component);
  }

  function end(kind: string) {
    const depth = open.findLastIndex(({ name }) => name === kind);
    if (open[depth]) open[depth].isClosed = true;
    if (depth >= 0) open = depth > 0 ? open.slice(0, depth) : [loose];
  }

  for await (const { text, line } of unfold(source)) {
    const property = parseProperty(text.replace(/^\ufeff/, ''));
    const current = open.at(-1) ?? loose;
    const kind = /^(V[A-Z]+|X-[\w-]+|STANDARD|DAYLIGHT)$/.exec(
      property?.value.slice(0, 80).trim().toUpperCase() ?? '',
    )?.[0];

    if (kind && property?.name === 'BEGIN') begin(kind, line);
    else if (kind && property?.name === 'END') end(kind);
    else if (property && wanted.test(property.name)) current.add(property);
    else if (prose && !(property && looksLikeProperty(text))) {
      // A line break that its producer did not escape.
      if (prose.value.length < MAX_VALUE) prose.value += `\\n${text.slice(0, MAX_VALUE)}`;
      continue;
    } else if (!property) current.strayLine ??= text;

    prose = property && /^(DESCRIPTION|LOCATION|SUMMARY)$/.test(property.name) ? property : null;
  }
  return [...calendars];
}

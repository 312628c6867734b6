import { columnRoles, type ColumnRole } from '@/lib/workflows/import/limits';

/**
 * The usual names of each column, the surest first. A column takes the first role that names it,
 * so "Start" is the date unless there is also a "Date", and then it is the time.
 */
const usualNames: Record<ColumnRole, string> = {
  title:
    'title, titel, subject, betreff, event, veranstaltung, name, post title, veranstaltungstitel, veranstaltungsname, ' +
    'bezeichnung, conference, termin, what, was, summary, thema',
  start:
    'start date, startdatum, beginnt am, date start, begin date, anfangsdatum, beginndatum, ' +
    'start date time, starts at, start at, dtstart, from date, date from, datum von, first day, ' +
    'date, datum, dates, date time, date and time, datum uhrzeit, datum und uhrzeit, when, wann, ' +
    'start, starts, begin, begins, beginn, anfang, from, von, termin, day, tag, start time',
  startTime:
    'start time, startzeit, beginnt um, time start, begin time, anfangszeit, uhrzeit von, ' +
    'from time, time from, start, starts, begin, begins, beginn, anfang, from, von, ' +
    'time, times, uhrzeit, zeit',
  end:
    'end date, enddatum, endet am, date end, end date time, ends at, end at, dtend, to date, ' +
    'date to, datum bis, last day, finish date, end, ends, ende, finish, to, until, bis',
  endTime:
    'end time, endzeit, endet um, time end, finish time, uhrzeit bis, to time, time to, ' +
    'end, ends, ende, finish, to, until, bis',
  duration:
    'duration, dauer, length, duration minutes, duration hours, dauer minuten, dauer stunden',
  allDay: 'all day, all day event, is all day, ganztägig, ganztägiges ereignis, ganztags',
  timeZone: 'time zone, zeitzone, tz, tzid, zone',
  repeat: 'rrule, recurrence rule, repeat, repeats, recurrence, wiederholung',
  description:
    'description, beschreibung, content, post content, details, inhalt, notes, notizen, ' +
    'bemerkungen, bemerkung, info',
  summary:
    'summary, excerpt, post excerpt, subtitle, evcal subtitle, short description, teaser, ' +
    'kurzbeschreibung, untertitel, zusammenfassung',
  location:
    'location name, venue name, venue, veranstaltungsort, location, ort, place, where, wo, treffpunkt, room, raum',
  address: 'address, adresse, venue address, location address, street, straße, anschrift, location',
  city: 'city, stadt, town, venue city, location town, ort',
  country: 'country, land, venue country, location country',
  url: 'website, url, webseite, web site, link, homepage, web, more info, permalink',
  onlineUrl:
    'online url, online link, meeting link, meeting url, video link, zoom link, stream url',
  topics:
    'topics, themen, categories, kategorien, category, kategorie, topic, thema, tags, schlagwörter, keywords',
  capacity: 'capacity, kapazität, seats, plätze, spaces, max attendees, max teilnehmer',
  status: 'status, post status, publish status',
  private: 'private, privat',
  id: 'uid, id, external id, post id',
};

/** Without case, spaces, punctuation or umlauts. */
export function fold(text: string): string {
  return text
    .slice(0, 100)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[äöü]/g, (letter) => `${letter.normalize('NFD')[0]}e`)
    .replaceAll('ß', 'ss')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

const foldedNames = columnRoles.map((role) => ({
  role,
  names: usualNames[role].split(',').map(fold),
}));

/** The column for each role that a row of headers names. */
export function rolesOf(headers: string[]): Partial<Record<ColumnRole, number>> {
  // WordPress plugins begin every header with "event", and templates add hints in brackets.
  const written = headers.map((header) => {
    const name = fold(header.slice(0, 100).replace(/\(.*\)|\[.*\]/, ''));
    return name.replace(/^event(?=.)/, '');
  });
  const roles: Partial<Record<ColumnRole, number>> = {};
  for (const { role, names } of foldedNames) {
    const column = names.map((name) => written.indexOf(name)).find((found) => found >= 0);
    if (column === undefined) continue;
    roles[role] = column;
    written[column] = '';
  }
  return roles;
}

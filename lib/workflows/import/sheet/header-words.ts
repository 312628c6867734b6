import { fold } from '@/lib/workflows/import/fold';

/** The words from which people build the header of a date or a time. */
const wordsFor = {
  start:
    'start starts starting begin begins beginning beginn beginnt anfang anfangs from von ab ' +
    'debut inicio comienzo desde inizio dalle dal comeco aanvang aanvangs van vanaf',
  end:
    'end ends ending finish finishes finishing until till to ende endet schluss bis fin final ' +
    'finalizacion hasta fine alle fim termino ate eind einde tot',
  date: 'date dates day datum tag jour fecha dia data giorno dag',
  time:
    'time hour uhrzeit zeit uhr heure heures horaire horaires hora horario ora ore orario ' +
    'tijd tijden tijdstip uur',
  filler: 'at on of and local am um und de du et del y di e da do en',
};
type Meaning = keyof typeof wordsFor;

const meanings = new Map(
  (Object.keys(wordsFor) as Meaning[]).flatMap((meaning) =>
    wordsFor[meaning].split(' ').map((word) => [word, meaning] as const),
  ),
);
const longestFirst = [...meanings.keys()].sort((a, b) => b.length - a.length);
const anyWord = new RegExp(longestFirst.join('|'), 'gy');

/**
 * The plain English for a folded header that consists only of such words: "starttime" for
 * "Heure de début", "Uhrzeit Beginn" and "Aanvangstijd". Otherwise it is empty.
 */
export function inPlainEnglish(folded: string): string {
  const words = folded.match(anyWord) ?? [];
  const found = new Set(words.map((word) => meanings.get(word)));
  if (words.join('') !== folded || (found.has('start') && found.has('end'))) return '';
  return (['start', 'end', 'date', 'time'] as const).filter((word) => found.has(word)).join('');
}

/** WordPress plugins begin every header with "event", and other languages end theirs with it. */
export function nameIn(header: string): string {
  return fold(header.slice(0, 100).replace(/\(.*\)|\[.*\]/, ''))
    .replace(/(?<=.)(del?|dell|do|van)?(evenement|evento)$/, '')
    .replace(/^event(?!o$)(?=.)/, '');
}

const zoneAtEnd =
  /[\s_,-]+(?:in[ _])?(utc|(?:utc|gmt) ?[+-][\d:]+|gmt|[ecmp][sd]?t|[ce]es?t|mes?z|bst|eastern|central|mountain|pacific)$/i;

/** "Start UTC" as "Start (UTC)". */
export const withZoneInBrackets = (header: string) =>
  header.slice(0, 100).replace(zoneAtEnd, ' ($1)');

/** What a header says in brackets, where templates put hints and zones. */
export function hintsIn(header: string): string[] {
  const inBrackets = /[([](.*)[)\]]/.exec(withZoneInBrackets(header))?.[1];
  return inBrackets?.split(/[,;]/, 4).map((hint) => hint.trim()) ?? [];
}

const aboutSomethingElse =
  /creat|modif|updat|chang|publi|post|remind|erinner|rappel|record|stamp|zeitstempel|regist|anmeld|inscri|iscri|book|sale|deadline|cfp|due|door|einlass|porte|puerta|deur|open|setup|aufbau|arriv|check|break|pause|dura|dauer|duur|duree|length|hours|erstellt|geaendert/;

/** Which end of the event a header in unknown words may be about, or null if about neither. */
export function sideNamedBy(header: string): 'start' | 'end' | 'either' | null {
  if (aboutSomethingElse.test(fold(header))) return null;
  const words = header.split(/[^\p{L}]+|(?<=\p{Ll})(?=\p{Lu})/u).map(fold);
  const sides = words.map((word) => /^(start|end)/.exec(inPlainEnglish(word))?.[1]);
  if (sides.includes('start')) return 'start';
  return sides.includes('end') ? 'end' : 'either';
}

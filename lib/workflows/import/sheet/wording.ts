import { withoutAccents } from '@/lib/workflows/import/fold';
import { weekday } from './date-words';

/** What people write in seven languages, and the one form of each that the parsers know. */
const rewordings: [RegExp, string][] = [
  [/[\u2010-\u2015\u2212]/g, '-'],
  [/[\u200b-\u200f]/g, ''],
  [/\s+/g, ' '],
  [/ ?\bo['’]?clock\b/g, ''],
  [
    /(?<=\d ?(?:h|uhr|uur)? ?)(in the (evening|afternoon)|at night|(nachmittag|abend)s|du soir|de l['’]apres-midi|de la (tarde|noche)|di sera|del pomeriggio|da (tarde|noite)|['’]s (avond|middag)s)$/g,
    'pm',
  ],
  [/(?<=\d) ?(h|uhr|uur) pm$/, ' pm'],
  [weekday, ''],
  [/(?<=\d)(st|nd|rd|th|er|\.?o)\b|(?<=\d)°|\(\)/g, ''],
  [/\b(midi|mediodia|mezzogiorno|meio-dia|midday|12 ?noon)\b/g, 'noon'],
  [
    /\b(minuit|medianoche|mezzanotte|meia-noite|middernacht|mitternacht|12 ?midnight)\b/g,
    'midnight',
  ],
  [
    /\b(ganzt(a|ae)gig|ganztags|toute la journee|todo el dia|tutto il giorno|(o )?dia (inteiro|todo)|(de )?hele dag)\b/g,
    'all day',
  ],
  [
    /['’]?\b(bis( zum)?|until|till?|through|thru|jusqu['’]au?|hasta( el| las?)?|fino al(le)?|ate( as?)?|tot( en met)?|t\/m)\b/g,
    'to',
  ],
  [/^(from|vom|le|du|el|del|desde( el)?|il|dal|dia|van|op) (?=\d)/, ''],
  [
    /\b(a partir d(e|as)( las?)?|(de|desde) las?|dalle( ore)?|des|das|vanaf|van|om)(?= \d)/g,
    'from',
  ],
  // Between a date and a time these mean "at", and between two of a kind "to". So does a dash.
  [/(?<=^| )(a las?|alle( ore)?|as|au|al|a)(?= (\d|noon|midnight))/g, '-'],
  [/\b(de|del|ore) /g, ''],
];

/** A cell in lower case, without accents, weekdays or words that add nothing. */
export function reworded(cell: string): string {
  const plain = withoutAccents(cell.normalize('NFKC').toLowerCase());
  return rewordings.reduce((text, [words, form]) => text.replace(words, form), plain).trim();
}

const openEnd =
  '(\\?+|\\.\\.\\.|late|close|closing|finish|end|onwards?|open[ -]?end(ed)?|tb[acd]|spat|offen|ende offen|tard|tarde|tardi|laat|cierre)';

/** "9pm-late", "9pm onwards" and "21:00-" name a start and nothing else. */
const endsOpen = new RegExp(`(?<=[\\da-z.])(,? ?(-|\\bto\\b)? ?(?<![a-z])${openEnd}| ?[-+])$`);
export const withoutOpenEnd = (text: string) => text.replace(endsOpen, '');

const onlyOpenEnd = new RegExp(`^(to )?${openEnd}$`);
export const isOpenEnd = (cell: string) => onlyOpenEnd.test(reworded(cell.slice(0, 100)));

import anyAscii from 'any-ascii';
import { normalise } from './unicode';

// How search reads a text. The index and the query both go through here, so they are spelled alike.

/** Decomposing can make 18 characters of one. Korean, which needs the most, makes three. */
const MAX_FOLDED = 70_000;

const umlaut = /[äöüåø]/g;
const bare: Record<string, string> = { ä: 'a', ö: 'o', ü: 'u', å: 'a', ø: 'o' };
const spelledOut: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', å: 'aa', ø: 'oe' };

/** Lower case, and without accents but for the umlauts: "Łódź" is "lodz", and "Größe" "grösse". */
export function fold(text: string): string {
  return normalise(text.replace(/[’‘`´ʹʻʼʾʿ′]/g, "'"), 'NFKD')
    .slice(0, MAX_FOLDED)
    .replace(/([aou]\u0308|a\u030a)|[\u0300-\u036f]/gi, '$1')
    .normalize('NFC')
    .replace(/(?:(?![a-zäöüåøA-ZÄÖÜÅØ])\p{sc=Latin})+/gu, (letters) => anyAscii(letters))
    .toLowerCase()
    .replaceAll('ς', 'σ');
}

/** "koln" and "koeln" for "köln". The first is the only one for a word without an umlaut. */
export function spellingsOf(word: string): [string, ...string[]] {
  const by = (table: Record<string, string>) => word.replace(umlaut, (one) => table[one] ?? one);
  const plain = by(bare);
  return plain === word ? [word] : [plain, by(spelledOut)];
}

const run = String.raw`[\p{L}\p{M}\p{N}]{1,200}`;
/** A space counts after the O of O Brien. Numbers stay apart, so that 10-12 is not 1012. */
const joint = String.raw`(?:(?<!\p{N})['.‐‑–-]|['.‐‑–-](?!\p{N})|(?<=(?<!\p{L})(?:o|mc)) )`;
const chain = new RegExp(`${run}(?:${joint}${run}){0,3}`, 'gu');
const runs = new RegExp(run, 'gu');

/** The runs of letters and digits in a folded text, grouped as they hang together: "o", "brien". */
export function* chainsOf(folded: string): Generator<string[]> {
  for (const written of new Set(folded.match(chain))) yield written.match(runs) ?? [];
}

const segmenter = new Intl.Segmenter('und', { granularity: 'word' });
const hasDictionary =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]/u;

/** A run is one word, unless its script is written without spaces. */
export function wordsOf(letters: string): string[] {
  if (!hasDictionary.test(letters)) return [letters];
  return Array.from(segmenter.segment(letters), ({ segment }) => segment);
}

const unspaced = new RegExp(`^(?:${hasDictionary.source}|[\\p{sc=Hangul}\\p{sc=Myanmar}ー])`, 'u');

/** Whether it begins in a script in which a word can start at any character. */
export const isUnspaced = (text: string) => unspaced.test(text);

/** Names of which too little is left without their symbols: C++, C#, A+, R&B and .NET. */
export const symbolName =
  /(?<![\p{L}\p{N}])(?:[a-z]{1,2}\+\+|[a-z]#|(?:[a-z]\+|[a-z]{1,2}&[a-z]{1,2}|\.net)(?![\p{L}\p{N}]))/gu;

const otherWays: [RegExp, string][] = [
  [/(?<=\b[a-z])(?:[ -]?sharp\b|♯)/g, '#'],
  [/(?<=\bc)(?:[ -]plus[ -]plus|pp)\b/g, '++'],
  [/(?<=\b[a-z])(?: & | and |'n')(?=[a-z]\b)/g, '&'],
  [/\b(?:dot ?|(?:asp|vb)\.)net\b/g, '.net'],
];

/** The names with symbols in a folded text, also those that it writes out, such as "C sharp". */
export function symbolNamesIn(folded: string): string[] {
  const tight = otherWays.reduce((text, [way, symbols]) => text.replace(way, symbols), folded);
  return [...new Set(tight.match(symbolName))];
}

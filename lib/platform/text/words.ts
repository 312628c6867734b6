import anyAscii from 'any-ascii';
import { normalise } from './unicode';

const MAX_WORD_LENGTH = 24;
/** Decomposing can make 18 characters of one. Korean, which needs the most, makes three. */
const MAX_FOLDED = 70_000;
/** Each word of a query is tested against each event that is looked at. */
const MAX_QUERY_WORDS = 12;
const segmenter = new Intl.Segmenter('und', { granularity: 'word' });
const writtenWithoutSpaces =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]/u;

/** Lower case and without accents: "Łódź" and "lodz" fold alike, as do "Straße" and "STRASSE". */
function fold(text: string): string {
  return normalise(text, 'NFKD')
    .slice(0, MAX_FOLDED)
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .replace(/\p{sc=Latin}+/gu, (letters) => anyAscii(letters))
    .toLowerCase()
    .replaceAll('ς', 'σ');
}

/** The first `max` distinct words of a text, in order, as the search index holds them. */
export function searchWords(text: string, max = Infinity): string[] {
  const words = new Set<string>();
  for (const run of new Set(fold(text).match(/[\p{L}\p{M}\p{N}]{1,200}/gu))) {
    const parts = writtenWithoutSpaces.test(run) ? segmenter.segment(run) : [{ segment: run }];
    for (const { segment } of parts) {
      if (words.size === max) return [...words];
      words.add([...segment].slice(0, MAX_WORD_LENGTH).join(''));
    }
  }
  return [...words];
}

/**
 * A filter for documents whose `words` has a word beginning with each of the query's longest
 * words. It uses index ranges, so no pattern is ever built from input.
 */
export function matchingWords(query: string) {
  const [longest, ...others] = searchWords(query)
    .sort((a, b) => b.length - a.length)
    .slice(0, MAX_QUERY_WORDS)
    .map((word) => ({ words: { $elemMatch: { $gte: word, $lt: `${word}\uffff` } } }));
  return { ...longest, ...(others.length > 0 && { $and: others }) };
}

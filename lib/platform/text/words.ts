import anyAscii from 'any-ascii';

const MAX_WORD_LENGTH = 24;
const segmenter = new Intl.Segmenter('und', { granularity: 'word' });
const writtenWithoutSpaces =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]/u;

/** Lower case and without accents: "Łódź" and "lodz" fold alike, as do "Straße" and "STRASSE". */
function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .replace(/\p{sc=Latin}+/gu, (letters) => anyAscii(letters))
    .toLowerCase()
    .replaceAll('ς', 'σ');
}

/** The distinct words of a text, in order, as the search index holds them. */
export function searchWords(text: string): string[] {
  const words = (fold(text).match(/[\p{L}\p{M}\p{N}]{1,200}/gu) ?? []).flatMap((run) =>
    writtenWithoutSpaces.test(run)
      ? Array.from(segmenter.segment(run), (part) => part.segment)
      : run,
  );
  return [...new Set(words.map((word) => [...word].slice(0, MAX_WORD_LENGTH).join('')))];
}

/**
 * A filter for documents whose `words` has a word beginning with each word of the query. It uses
 * index ranges, so no pattern is ever built from input.
 */
export function matchingWords(query: string) {
  const [longest, ...others] = searchWords(query)
    .sort((a, b) => b.length - a.length)
    .map((word) => ({ words: { $elemMatch: { $gte: word, $lt: `${word}\uffff` } } }));
  return { ...longest, ...(others.length > 0 && { $and: others }) };
}

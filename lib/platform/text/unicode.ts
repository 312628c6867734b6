/** Thirty marks on one letter is what Unicode's stream-safe format allows. */
const pileOfMarks = /([\p{M}\uff9e\uff9f]{30})[\p{M}\uff9e\uff9f]+/gu;

/** `normalize` for text of any length. It sorts the marks on a letter, at the square of their number. */
export function normalise(text: string, form: 'NFC' | 'NFKC' | 'NFKD' = 'NFC'): string {
  return text.replace(pileOfMarks, '$1').normalize(form);
}

export const withoutAccents = (text: string) =>
  text.normalize('NFD').replace(/[\u0300-\u036f]/g, '');

/** A header or a keyword without case, spaces, punctuation or accents. "Ä" is "ae", as Germans type it. */
export function fold(text: string): string {
  const spelled = text
    .slice(0, 100)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[äöü]/g, (letter) => `${letter.normalize('NFD')[0]}e`)
    .replaceAll('ß', 'ss');
  return withoutAccents(spelled).replace(/[^\p{L}\p{N}]/gu, '');
}

/** A test for whether a cell is one of these words, which are separated by commas. */
export function oneOf(list: string): (cell: string) => boolean {
  const words = new Set(list.split(',').map(fold));
  return (cell) => words.has(fold(cell));
}

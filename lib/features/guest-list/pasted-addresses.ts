import { email as emailInput, line } from '@/lib/platform/http/fields';
import { MAX_NAME } from '@/lib/platform/http/limits';

// Mail libraries parse a header. What people paste is also spreadsheet rows, addresses with only
// spaces between them, and mistakes, which must be named rather than guessed at or dropped.

export interface Person {
  name: string;
  email: string;
}

/** What stands between two separators. Those inside quotes or angle brackets do not count. */
const cellPattern = /(?:"[^"]*"|<[^<>]*>|[^,;\t，、；])+/g;
const wordPattern = /"[^"]*"(?!@)|<[^<>]*>|[^\s<]+|</g;
const headerPattern = /^"?(e-?mail[ -]?(address|adresse)?|address|adresse)"?$/i;

const MAX_SHOWN = 100;

const cellsOf = (row: string) =>
  (row.match(cellPattern) ?? []).map((cell) => cell.trim()).filter(Boolean);

/** Unlike half of a mistyped address, a name does not begin with a small letter. */
const looksLikeName = (text: string) => /^"?[\p{Lu}\p{Lo}][^@\d]*$/u.test(text);

function toName(words: string[]): string {
  const name = words.join(' ').replaceAll('"', '').slice(0, MAX_NAME);
  return name.includes('@') ? '' : line(MAX_NAME).parse(name);
}

function toAddress(word: string): string | undefined {
  const bare = word
    .replace(/^'(.*)'$/, '$1')
    .replace(/^[<"([]|[>")\]]?\.?$/g, '')
    .replace(/^\s*mailto:/i, '');
  return emailInput.safeParse(bare).data;
}

/** The people in a cell, and as text whatever cannot be read. */
function* readCell(cell: string): Generator<Person | string> {
  const words = (/^"[^"]*"$/.test(cell) ? cell.slice(1, -1) : cell).match(wordPattern) ?? [];
  let before: string[] = [];
  let hasAddress = false;
  for (const [n, word] of words.entries()) {
    const isBracketed = /^<.*>$/.test(word);
    if (!isBracketed && (!word.includes('@') || words[n + 1] === `<${toAddress(word)}>`)) {
      before.push(word);
      continue;
    }
    const email = toAddress(word);
    const isClear = isBracketed || before.length === 0 || looksLikeName(before.join(' '));
    yield email && isClear ? { name: toName(before), email } : [...before, word].join(' ');
    [before, hasAddress] = [[], true];
  }
  const rest = before.join(' ');
  if (rest && !(hasAddress && looksLikeName(rest.replace(/^\(/, '')))) yield rest;
}

function* readRow(row: string): Generator<Person | string> {
  const cells = cellsOf(row);
  const [own, ...more] = cells.filter((cell) => cell.includes('@'));
  if (!own && cells.some((cell) => headerPattern.test(cell))) return;

  // A row of a spreadsheet has one address, and its other cells describe the same person.
  const isRecord = own !== undefined && more.length === 0;
  const recordName = isRecord ? cells.filter(looksLikeName).slice(0, 2) : null;
  let names: string[] = [];
  for (const [n, cell] of cells.entries()) {
    if (cell.includes('@')) {
      const known = recordName ?? names;
      for (const found of readCell(cell))
        yield typeof found === 'string'
          ? found
          : { ...found, name: toName(found.name ? [found.name, ...names] : known) };
      names = [];
    } else if (looksLikeName(cell) && (isRecord || cells[n + 1]?.includes('<'))) {
      // As in `Lovelace, Ada <ada@example.org>`.
      names = [cell];
    } else if (!(isRecord && row.includes('\t'))) yield cell;
  }
}

/** Null if there are more than `max` addresses, or more than `max` entries that are none. */
export function readAddresses(pasted: string[], max: number) {
  const people: Person[] = [];
  const invalid: string[] = [];
  for (const row of pasted.flatMap((text) => text.split(/[\r\n]+/))) {
    for (const found of readRow(row.replace(/[\u200b\u200e\u200f\u202a-\u202e]/g, ''))) {
      if (typeof found === 'string') invalid.push(found.slice(0, MAX_SHOWN));
      else people.push(found);
      if (people.length > max || invalid.length > max) return null;
    }
  }
  return { people, invalid };
}

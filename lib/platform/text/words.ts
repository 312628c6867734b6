import {
  chainsOf,
  fold,
  isUnspaced,
  spellingsOf,
  symbolName,
  symbolNamesIn,
  wordsOf,
} from './spelling';

// A document's `words` are its search index, and a query finds those that begin with each of its
// own words. Whatever else should be found, such as the "konzert" in "Adventskonzert", is therefore
// stored as one more word. No pattern is ever built from input.

const MAX_WORD_LENGTH = 24;
/** Every position of such a script is stored, and a few of its characters say a lot. */
const MAX_UNSPACED_LENGTH = 8;
/** Each word of a query is tested against each document that is looked at. */
const MAX_QUERY_WORDS = 12;

/** Marks the rest of a word from its middle on, where short queries do not look: "art" is no "party". */
const INNER = '-';
const MIN_HEAD = 3;
const MIN_INNER = 4;

function cut(word: string): string {
  const max = isUnspaced(word) ? MAX_UNSPACED_LENGTH : MAX_WORD_LENGTH;
  return word.length <= max ? word : [...word].slice(0, max).join('');
}

/** The "sing" of "housing" is no part of a compound. */
const mayBeInner = (word: string) =>
  word.length >= MIN_INNER && /^\p{L}/u.test(word) && !isUnspaced(word) && !/^.ings?$/.test(word);

/** The rest of a run of letters, from each place at which another word may start. */
function* partsOf(letters: string, inCompounds: boolean): Generator<string> {
  const characters = [...letters];
  for (let at = 1; at < characters.length; at++) {
    const rest = characters.slice(at, at + MAX_WORD_LENGTH).join('');
    if (/^\p{M}/u.test(rest)) continue;
    if (isUnspaced(rest) || isUnspaced(characters[at - 1] ?? '')) yield cut(rest);
    else if (inCompounds && at >= MIN_HEAD && mayBeInner(rest)) yield INNER + rest;
  }
}

function fill(words: Set<string>, max: number, more: Iterable<string>): void {
  if (words.size >= max) return;
  for (const word of more) if (words.add(word).size >= max) return;
}

/** `max` limits the words as written, their other spellings and their parts, each in reading order. */
function indexOf(
  text: string,
  max: { words: number; others: number; parts: number },
  inCompounds: boolean,
) {
  const folded = fold(text);
  const [words, others, parts] = [new Set<string>(), new Set<string>(), new Set<string>()];
  fill(others, max.others / 2, symbolNamesIn(folded));
  for (const chain of chainsOf(folded)) {
    if (words.size >= max.words) break;
    chain.forEach((letters, n) => {
      const [plain, ...spelledOut] = spellingsOf(letters);
      const joined = n < chain.length - 1 ? spellingsOf(chain.slice(n).join('')) : [];
      const split = wordsOf(plain);
      fill(words, max.words, split.map(cut));
      // A query may be split in other places than the text was.
      if (split.length > 1) fill(parts, max.parts, [cut(plain)]);
      fill(others, max.others, [...spelledOut, ...joined].map(cut));
      for (const each of [plain, ...spelledOut]) fill(parts, max.parts, partsOf(each, inCompounds));
    });
  }
  // "obrien" is found by whatever finds "o", so the shorter one needs no entry.
  const sorted = [...words, ...others, ...parts].sort();
  return sorted.filter((word, n) => !sorted[n + 1]?.startsWith(word));
}

/** For a person's name and address. A Latin name takes an entry a word, and one more for an umlaut. */
export const searchWords = (text: string) =>
  indexOf(text, { words: Infinity, others: 20, parts: 24 }, false);

/** For a text, in which the parts of compounds are found too. What matters most must come first. */
export const textWords = (text: string) =>
  indexOf(text, { words: 300, others: 100, parts: 300 }, true);

/** For each of a query's longest words, the beginnings of which a document must have one. */
function beginningsOf(query: string, inCompounds: boolean): string[][] {
  const folded = fold(query);
  const wanted = (folded.match(symbolName) ?? []).map((name) => [name]);
  for (const chain of chainsOf(folded.replace(symbolName, ' '))) {
    const words = chain.flatMap(wordsOf);
    // "Anne-Marie" also finds "Annemarie".
    const joined = chain.length > 1 ? spellingsOf(chain.join('')) : [];
    for (const word of words) {
      const ways = [...new Set([...spellingsOf(word), ...joined].map(cut))];
      const shortest = ways.filter(
        (way) => !ways.some((one) => one !== way && way.startsWith(one)),
      );
      const inner = inCompounds ? ways.filter(mayBeInner).map((way) => INNER + way) : [];
      wanted.push([...shortest, ...inner]);
    }
  }
  return [...new Map(wanted.map((ways) => [ways.join(), ways])).values()]
    .sort(([a = ''], [b = '']) => b.length - a.length)
    .slice(0, MAX_QUERY_WORDS);
}

function filterFor(wanted: string[][]) {
  const beginning = (start: string) => ({
    words: { $elemMatch: { $gte: start, $lt: `${start}\uffff` } },
  });
  return wanted.length > 0 ? { $and: wanted.map((ways) => ({ $or: ways.map(beginning) })) } : {};
}

/** A filter for documents whose `words` come from `searchWords`. */
export const matchingWords = (query: string) => filterFor(beginningsOf(query, false));

/** A filter for documents whose `words` come from `textWords`. */
export const matchingText = (query: string) => filterFor(beginningsOf(query, true));

/** What `matchingWords` asks of the database, for names that are already at hand. */
export function nameMatcher(query: string): (name: string) => boolean {
  const wanted = beginningsOf(query, false);
  return (name) => {
    const words = searchWords(name);
    return wanted.every((ways) => ways.some((way) => words.some((word) => word.startsWith(way))));
  };
}

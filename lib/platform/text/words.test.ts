import fc from 'fast-check';
import { matchingWords, nameMatcher, searchWords, textWords } from './words';

test('a query is cut to its longest words', () => {
  const { $and } = matchingWords(`${[...'abcdefghijklmnopqrstuvwxyz'].join(' ')} jazz night`);
  expect($and).toHaveLength(12);
  expect($and[1].$or[0].words.$elemMatch.$gte).toBe('jazz');
});

test('a registration takes no more index entries than it has words', () => {
  expect(searchWords("Anne-Marie O'Brien annie.b@example.org")).toEqual([
    'annemarie',
    'annieb',
    'brien',
    'exampleorg',
    'marie',
    'obrien',
    'org',
  ]);
});

test('the longest description takes a bounded number, and its title is never left out', () => {
  const prose = Array.from({ length: 2000 }, (_, n) => `größenwahn${n}-wort`).join(' ');
  const words = textWords(`Adventskonzert ${prose}`);
  expect(words.length).toBeLessThanOrEqual(700);
  expect(words).toContain('-konzert');
});

test('a name is found by itself, and by the beginning of each of its words', () => {
  const letter = fc.constantFrom(...'aoüÅßłeİςЖ김재東京ジーก1');
  const word = fc.string({ unit: letter, minLength: 1, maxLength: 4 });
  const between = fc.constantFrom(' ', '-', '’', '.', ', ', '++ ', '&');
  const parts = fc.array(fc.tuple(word, between), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(parts, fc.integer({ min: 1, max: 4 }), (written, length) => {
      const name = written.flat().join('');
      const queries = [name, ...written.map(([one]) => one.slice(0, length))];
      return queries.every((query) => nameMatcher(query)(name));
    }),
    { seed: 1, numRuns: 500 },
  );
});

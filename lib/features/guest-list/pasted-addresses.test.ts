import fc from 'fast-check';
import { email } from '@/lib/platform/http/fields';
import { readAddresses } from './pasted-addresses';

function read(text) {
  const { people, invalid } = readAddresses([text], 2000);
  return [
    ...people.map(({ name, email }) => `${name}|${email}`),
    ...invalid.map((bad) => `!${bad}`),
  ];
}

test.each([
  ['a@x.org, b@x.org;c@x.org d@x.org,', ['|a@x.org', '|b@x.org', '|c@x.org', '|d@x.org']],
  ['a@x.org\r\n\r\n b@x.org \n', ['|a@x.org', '|b@x.org']],
  ['Ada L <a@x.org>, bo<b@x.org> Cy <c@x.org>', ['Ada L|a@x.org', 'bo|b@x.org', 'Cy|c@x.org']],
  ['"Lovelace, Ada" <a@x.org>, b@x.org', ['Lovelace, Ada|a@x.org', '|b@x.org']],
  ['Lovelace, Ada <a@x.org>; Müller, Jo <j@x.org>', ['Ada Lovelace|a@x.org', 'Jo Müller|j@x.org']],
  ['a@x.org <a@x.org>, "b@x.org" <b@x.org>', ['|a@x.org', '|b@x.org']],
  ['Email\na@x.org\n"b@x.org"', ['|a@x.org', '|b@x.org']],
  ['Name\tE-Mail\tPaid\nAda\tLovelace\ta@x.org\t12.50', ['Ada Lovelace|a@x.org']],
  ['"Ada Lovelace","a@x.org"\nb@x.org,김민수', ['Ada Lovelace|a@x.org', '김민수|b@x.org']],
  ["Ada Lovelace a@x.org\no'brien@x.org (Pat)", ['Ada Lovelace|a@x.org', "|o'brien@x.org"]],
  [
    "mailto:a@x.org, <b@x.org>, c@x.org.\u200b, 'd@x.org'",
    ['|a@x.org', '|b@x.org', '|c@x.org', '|d@x.org'],
  ],
  ['a@x.org, nonsense, b@, c@x', ['|a@x.org', '!nonsense', '!b@', '!c@x']],
  ['nonsense, a@x.org', ['|a@x.org', '!nonsense']],
  ['Ada Lovelace\nBo <b at x.org>', ['!Ada Lovelace', '!Bo <b at x.org>']],
  ['ada lovelace@x.org, bo @x.org', ['!ada lovelace@x.org', '!bo @x.org']],
])('%j is read as people paste it', (text, expected) => expect(read(text)).toEqual(expected));

test('whatever is pasted, only valid addresses come out', () => {
  const piece = fc.constantFrom(...'a@x.org|Ada| |"|<|>|,|;|\t|\n|@|(|\0'.split('|'));
  const property = fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
    for (const person of readAddresses([pieces.join('')], 100).people)
      expect(email.safeParse(person.email).success).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

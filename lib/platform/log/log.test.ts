import { describeError } from './log';

test('a logged error keeps its kind and place but not the data that it quotes', () => {
  const error = Object.assign(
    new Error('dup key: "someone@example.org"\n    at someone@example.org'),
    { code: 11000 },
  );
  const logged = JSON.stringify(describeError(error));
  expect(logged).toContain('11000');
  expect(logged).toContain('log.test.ts');
  expect(logged).not.toContain('someone');
});

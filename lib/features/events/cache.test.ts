import { untilEventsChange } from './cache';

test('large feeds push each other out, and the last is kept however large it is', async () => {
  const built = [];
  const feed = (name, millions) =>
    untilEventsChange(name, async () => (built.push(name), 'x'.repeat(millions * 1e6)));
  for (const name of ['a', 'b', 'a', 'c', 'a', 'b']) await feed(name, 5);
  await feed('huge', 30);
  await feed('huge', 30);
  expect(built).toEqual(['a', 'b', 'c', 'b', 'huge']);
});

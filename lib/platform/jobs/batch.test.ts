import { batch } from './batch';

test('calls share the next run, never one that has already begun', async () => {
  const runs = [];
  let finishFirst;
  const first = batch('key', 'a', (items) => {
    runs.push(items);
    return new Promise((resolve) => (finishFirst = resolve));
  });
  await new Promise(setImmediate);
  const later = ['b', 'c'].map((item) => batch('key', item, async (items) => runs.push(items)));
  await new Promise(setImmediate);
  expect(runs).toEqual([['a']]);

  finishFirst('first');
  expect(await Promise.all([first, ...later])).toEqual(['first', 2, 2]);
  expect(runs).toEqual([['a'], ['b', 'c']]);
});

test('a failure reaches all who shared the run, and nobody after them', async () => {
  const failing = [1, 2].map((n) => batch('key', n, () => Promise.reject(new Error('no'))));
  expect((await Promise.allSettled(failing)).map(({ status }) => status)).toEqual([
    'rejected',
    'rejected',
  ]);
  expect(await batch('key', 3, async (items) => items)).toEqual([3]);
});

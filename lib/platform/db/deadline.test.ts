import { withDeadline } from './deadline';

test('a query that hangs is given up on, the next fails with it, and a later one is tried again', async () => {
  jest.useFakeTimers();
  const hanging = withDeadline(() => new Promise(() => {})).catch((error) => error.name);
  await jest.advanceTimersByTimeAsync(4010);
  expect(await hanging).toBe('DatabaseAwayError');

  const query = jest.fn(async () => 'answer');
  await expect(withDeadline(query)).rejects.toThrow('does not answer');
  await jest.advanceTimersByTimeAsync(200);
  expect([await withDeadline(query), query.mock.calls.length]).toEqual(['answer', 1]);
});

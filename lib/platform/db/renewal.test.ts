import { whileRenewing } from './renewal';

test('a lease is renewed until the work ends, also after a renewal has failed', async () => {
  jest.useFakeTimers();
  const renew = jest.fn().mockRejectedValue(new Error('away'));
  const work = async () => {
    await jest.advanceTimersByTimeAsync(3000);
    throw new Error('crash');
  };
  await expect(whileRenewing(3000, renew, work)).rejects.toThrow('crash');
  await jest.advanceTimersByTimeAsync(3000);
  expect(renew).toHaveBeenCalledTimes(3);
});

import { setClock } from '@/test/support/world';
import { runIfDue } from './lease';

test('of several instances, one runs a job, and again only when it is due', async () => {
  const job = { name: 'shared', everyMs: 60_000, run: jest.fn(async () => {}) };
  const everyInstance = () => Promise.all([1, 2, 3].map(() => runIfDue(job)));
  await everyInstance();
  await everyInstance();
  expect(job.run).toHaveBeenCalledTimes(1);
  setClock(Date.now() + 61_000);
  await everyInstance();
  expect(job.run).toHaveBeenCalledTimes(2);
});

test('a job that failed is taken up again when its lease ends', async () => {
  const job = {
    name: 'failing',
    everyMs: 86_400_000,
    run: jest.fn().mockRejectedValueOnce(new Error('crash')),
  };
  await expect(runIfDue(job)).rejects.toThrow('crash');
  setClock(Date.now() + 16_000);
  await runIfDue(job);
  expect(job.run).toHaveBeenCalledTimes(2);
});

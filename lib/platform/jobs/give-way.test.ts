import { performance } from 'node:perf_hooks';
import { countRequest, givingWay } from './give-way';

afterEach(() => jest.restoreAllMocks());

/** Counts how often a step looks at the event loop, which is busy for the first `busyLooks`. */
async function looksOfOneStep(busyLooks, hasVisitors = true) {
  const giveWay = givingWay();
  if (hasVisitors) countRequest();
  let looks = 0;
  jest.spyOn(performance, 'eventLoopUtilization').mockImplementation((since) => {
    const utilization = since && ++looks <= busyLooks ? 1 : 0.2;
    return { active: 200 * utilization, idle: 200 * (1 - utilization), utilization };
  });
  await giveWay();
  return looks;
}

test('background work waits while the process is busy, and no longer', async () => {
  jest.spyOn(performance, 'now').mockReturnValue(0);
  expect([await looksOfOneStep(0), await looksOfOneStep(4)]).toEqual([2, 5]);
});

test('it goes on in a rush that never ends', async () => {
  expect(await looksOfOneStep(Infinity)).toBeGreaterThan(1);
});

test('it does not wait for itself on a site without visitors', async () => {
  expect(await looksOfOneStep(4, false)).toBe(1);
});

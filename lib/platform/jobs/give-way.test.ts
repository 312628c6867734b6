import channels from 'node:diagnostics_channel';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { performance } from 'node:perf_hooks';
import { observeRequests } from '@/lib/platform/http/metrics';
import { givingWay } from './give-way';

const server = createServer((_, response) => response.end());
const sendRequest = () => fetch(`http://127.0.0.1:${server.address().port}`);

let subscriptions;

beforeAll(async () => {
  const subscribe = jest.spyOn(channels, 'subscribe');
  observeRequests();
  subscriptions = [...subscribe.mock.calls];
  await once(server.listen(0, '127.0.0.1'), 'listening');
});
afterAll(() => {
  // Node's channels outlive this file, and would call into it from the tests that follow.
  expect(subscriptions.map((call) => channels.unsubscribe(...call))).toEqual([true]);
  server.close();
});
afterEach(() => jest.restoreAllMocks());

/** Counts how often a step looks at the event loop, which is busy for the first `busyLooks`. */
async function looksOfOneStep(busyLooks, meanwhile = sendRequest) {
  const giveWay = givingWay();
  await meanwhile();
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
  expect(await looksOfOneStep(4, () => {})).toBe(1);
});

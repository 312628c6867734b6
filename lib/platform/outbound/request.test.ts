import http from 'node:http';
import { Socket } from 'node:net';
import { gzipSync } from 'node:zlib';
import { startOutsideServer } from '@/test/support/outside-server';
import { withSettings } from '@/test/support/world';
import { agentFor, isPlainlyPrivate, isRefusedByAgent } from './guard';
import { download, post } from './request';

let outside;
beforeAll(async () => (outside = await startOutsideServer()));
afterAll(() => outside.stop());
afterEach(() => jest.restoreAllMocks());

const bounds = { timeoutMs: 60_000, maxBytes: 2 ** 20 };
const outcome = (url, options = {}) =>
  download(url, { ...bounds, ...options }).then(
    ({ body }) => String(body),
    ({ code }) => code,
  );
const admitting = (hosts, work) => withSettings({ TURNOUT_ALLOWED_HOSTS: hosts }, work);
const redirectTo = (location) => outside.serve((reply) => reply.writeHead(302, { location }).end());

test('loopback is refused before a request arrives, however it is written', async () => {
  const url = outside.serve('secret');
  for (const host of ['127.0.0.1', 'localhost', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]']) {
    const address = url.replace('127.0.0.1', host);
    expect([host, await outcome(address)]).toEqual([host, 'outbound_private']);
    expect(await outcome(address.replace('http', 'https'))).toBe('outbound_private');
    await expect(post(address, '{}', bounds)).rejects.toThrow('outbound_private');
  }
  expect(outside.requestsTo(url)).toEqual([]);
});

test('an admitted host is reached, by that name and on that port only', async () => {
  const url = outside.serve('hello');
  await admitting(`other.example, 127.0.0.1:${outside.port}`, async () => {
    expect(await outcome(url)).toBe('hello');
    expect(await outcome(url.replace('127.0.0.1', 'localhost'))).toBe('outbound_private');
  });
  await admitting('127.0.0.1:1', async () => expect(await outcome(url)).toBe('outbound_private'));
});

test('each redirect passes the guard, and a POST follows none', () =>
  admitting('127.0.0.1', async () => {
    const [open, closed] = [outside.serve('open'), outside.serve('secret')];
    expect(await outcome(redirectTo(redirectTo(open)))).toBe('open');
    const inward = redirectTo(closed.replace('127.0.0.1', 'localhost'));
    expect(await outcome(redirectTo(inward))).toBe('outbound_private');
    expect((await post(redirectTo(closed), '{}', bounds)).status).toBe(302);
    expect(outside.requestsTo(closed)).toEqual([]);

    expect(await outcome(redirectTo('data:text/plain,hello'))).toBe('outbound_bad_redirect');
    const circle = outside.serve((reply, { path }) =>
      reply.writeHead(302, { location: path }).end(),
    );
    expect(await outcome(circle)).toBe('outbound_bad_redirect');
  }));

test('size is bounded as sent and as unpacked, and an answer that breaks off is none', () =>
  admitting('127.0.0.1', async () => {
    const packed = (bytes) =>
      outside.serve((reply) => reply.writeHead(200, { 'content-encoding': 'gzip' }).end(bytes));
    const large = Buffer.alloc(bounds.maxBytes + 1);
    expect(await outcome(packed(gzipSync('hello')))).toBe('hello');
    expect(await outcome(packed(gzipSync(large)))).toBe('outbound_too_large');
    expect(await outcome(outside.serve(large))).toBe('outbound_too_large');

    expect(await outcome(packed(gzipSync('hello').subarray(0, 14)))).toBe('outbound_cut_off');
    const dropped = outside.serve((reply) => reply.write('half', () => reply.destroy()));
    expect(await outcome(dropped)).toBe('outbound_cut_off');
  }));

test('an answer that never begins, or never ends, is given up', () =>
  admitting('127.0.0.1', async () => {
    for (const answer of [() => {}, (reply) => reply.write('and so on')])
      expect(await outcome(outside.serve(answer), { timeoutMs: 100 })).toBe('outbound_timeout');
  }));

// Only values: the method that would open a socket is replaced, so nothing can connect.
test.each([
  ...['10.1.2.3', '172.16.0.1', '192.168.1.1', '169.254.1.1', '100.64.0.1', '0.0.0.0', '224.0.0.1']
    .concat(['[::]', '[::1]', '[fe80::1]', '[fd12::1]', '[::ffff:a01:203]', '[64:ff9b::a01:203]'])
    .map((host) => [host, true]),
  ['172.32.0.1', false],
  ['[2600::1]', false],
])('%s counts as private: %s', (host, isPrivate) => {
  const connect = jest
    .spyOn(http.Agent.prototype, 'createConnection')
    .mockReturnValue(new Socket());
  const url = new URL(`http://${host}`);
  let refused = false;
  agentFor(url).createConnection({ host: host.replace(/[[\]]/g, '') }, (error) => {
    refused = isRefusedByAgent(error);
  });
  expect([refused, connect.mock.calls.length === 0]).toEqual([isPrivate, isPrivate]);
  expect(isPlainlyPrivate(url)).toBe(isPrivate);
});

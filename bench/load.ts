import { gunzipSync } from 'node:zlib';
import { Pool } from 'undici';

export interface Target {
  url: string;
  /** Makes each request. Without it, `url` is fetched. */
  request?(): { path?: string; method?: string; body?: string; headers?: object };
  status?: number;
  /** What a good answer contains. */
  contains: string;
  /** Runs before each request, outside its time. */
  prepare?(): Promise<unknown>;
}

/** Unzipping every answer would cost the load generator more than some servers need to send it. */
const FULLY_CHECKED_EVERY = 50;

export const BROWSER_ENCODINGS = 'gzip, deflate, br, zstd';

const isZipped = (body: Buffer) => body[0] === 0x1f;
export const unpack = (body: Buffer) => (isZipped(body) ? gunzipSync(body) : body);

/** Without streams or parsed headers: the load generator shares its cores with the server. */
export function send(pool: Pool, request) {
  return new Promise<{ statusCode: number; body: Buffer }>((resolve, onError) => {
    const chunks = [];
    let statusCode;
    pool.dispatch(request, {
      onConnect() {},
      onHeaders: (status) => Boolean((statusCode = status)),
      onData: (chunk) => chunks.push(chunk) > 0,
      onComplete: () => resolve({ statusCode, body: Buffer.concat(chunks) }),
      onError,
    });
  });
}

/** Requests a target from `clients` connections for a while. Any wrong answer stops the benchmark. */
export async function load(target: Target, { clients, seconds }) {
  const { origin, pathname, search } = new URL(target.url);
  const pool = new Pool(origin, { connections: clients });
  const times: number[] = [];
  const began = performance.now();

  async function client() {
    while (performance.now() - began < seconds * 1000) {
      await target.prepare?.();
      const { headers, ...request } = target.request?.() ?? {};
      const sent = performance.now();
      const { body, ...answer } = await send(pool, {
        path: pathname + search,
        method: 'GET',
        ...request,
        headers: {
          'accept-encoding': BROWSER_ENCODINGS,
          'content-type': 'application/json',
          ...headers,
        },
      });
      const count = times.push(performance.now() - sent);

      const isChecked = !isZipped(body) || count % FULLY_CHECKED_EVERY === 1;
      if (
        answer.statusCode !== (target.status ?? 200) ||
        (isChecked && !unpack(body).includes(target.contains))
      ) {
        throw new Error(`${target.url} answered ${answer.statusCode} without "${target.contains}"`);
      }
    }
  }

  await Promise.all(Array.from({ length: clients }, client)).finally(() => pool.destroy());
  return { times, count: times.length, seconds: (performance.now() - began) / 1000 };
}

/** Node takes a few thousand requests to compile their code, which slow work does not get in one round. */
export async function warmUp(run: () => ReturnType<typeof load>) {
  for (let answered = 0; answered < 3000;) answered += (await run()).count;
}

const ROUNDS = 3;

/**
 * Runs each side in turn, round after round, so that a change in the machine's mood hits all alike.
 * The first round only warms them up, but counts towards `answered`.
 */
export async function interleaved(sides: (() => ReturnType<typeof load>)[]) {
  const runs = sides.map(() => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [n, side] of sides.entries()) runs[n].push(await side());
  }
  return runs.map(([warmUp, ...rounds]) => {
    const times = rounds.flatMap((round) => round.times).sort((a, b) => a - b);
    const total = (field: string) => rounds.reduce((sum, round) => sum + round[field], 0);
    return {
      perSecond: total('count') / total('seconds'),
      p50: times[Math.floor(times.length * 0.5)],
      p99: times[Math.floor(times.length * 0.99)],
      answered: warmUp.count + total('count'),
    };
  });
}

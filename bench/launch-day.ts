import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Pool } from 'undici';
import { newAddress } from '@/test/support/client';
import { firstVisit, pollsOf } from './first-visit';
import { BROWSER_ENCODINGS, send } from './load';
import { amount, latency, row } from './report';
import { stage } from './stage';

const VISITS = 5000;
const REGISTERS_EVERY = 5;
const CAPACITY = 600;
const DURATION_MS = 60_000;

/**
 * Visitors arrive on schedule, whether or not the server keeps up. Each has a connection of their own,
 * and leaves the tab open and polling. One in five registers, as a browser does, and opens the ticket.
 */
async function launch({ url, event, organiser }, day: string) {
  const { title, description, location } = event;
  const { slug } = await organiser.createEvent({
    title,
    description,
    location,
    capacity: CAPACITY,
  });
  const [[page, ...files], polls] = [await firstVisit(url, slug), pollsOf(slug)];
  const [, buildId] = files.join().match(/static\/([^/]+)\/_buildManifest/);
  const [times, registering] = [[], []];
  let errors = 0;
  const end = performance.now() + DURATION_MS;

  async function visitor(n: number) {
    const pool = new Pool(url, { connections: 1, keepAliveTimeout: 60_000 });
    async function ask(path, { status = 200, headers = {}, ...request } = {}, into = [times]) {
      const sent = performance.now();
      const answer = await send(pool, {
        path,
        method: 'GET',
        ...request,
        headers: { 'accept-encoding': BROWSER_ENCODINGS, ...headers },
      }).catch(() => null);
      for (const list of into) list.push(performance.now() - sent);
      if (answer?.statusCode === status) return answer.body;
      errors++;
    }
    async function poll(path, everyMs) {
      while (performance.now() + everyMs < end) await sleep(everyMs).then(() => ask(path));
    }
    async function register() {
      const headers = { 'content-type': 'application/json', 'idempotency-key': randomUUID() };
      const body = JSON.stringify({ name: 'Generated Visitor', email: newAddress() });
      const post = { method: 'POST', status: 201, headers, body };
      const reply = await ask(`/api/events/${slug}/registrations`, post, [times, registering]);
      const token = reply && JSON.parse(String(reply)).registration.token;
      if (token) await ask(`/_next/data/${buildId}/en/tickets/${token}.json`);
    }

    await ask(page.replace('%d', String(n)));
    for (const path of files) await ask(path);
    const registered = n % REGISTERS_EVERY === 0 && register();
    await Promise.all([registered, poll(polls.seats, 10_000), poll(polls.comments, 15_000)]);
    await pool.close();
  }
  await Promise.all(
    Array.from({ length: VISITS }, (_, n) =>
      sleep((n * DURATION_MS) / VISITS).then(() => visitor(n)),
    ),
  );

  const { taken, waitlisted } = await organiser.seats(slug);
  if (errors === 0 && (taken !== CAPACITY || taken + waitlisted !== VISITS / REGISTERS_EVERY))
    throw new Error(`Lost or oversold: ${taken} seats taken, ${waitlisted} waiting`);

  row(`${day}: errors`, amount(times.length, 'requests'), '', errors, { atMost: 0, unit: '' });
  for (const [name, list] of Object.entries({
    'all requests': times,
    registrations: registering,
  })) {
    list.sort((a, b) => a - b);
    const [p50, p99] = [0.5, 0.99].map((share) => list[Math.floor(list.length * share)]);
    row(`${day}, ${name}: p99`, latency({ p50, p99 }), '', p99, { atMost: 500, unit: ' ms' });
  }
}

export const launchDay = ({ small }) => launch(small, 'Launch day');

/** On a server that has just started, where Node has not yet compiled the code. */
export async function coldLaunchDay({ mongodb }) {
  const fresh = await stage(mongodb, 100);
  await launch(fresh, 'Launch day, just started').finally(() => fresh.site.remove());
}

import { setTimeout as sleep } from 'node:timers/promises';
import { filesOf, firstVisit, pollsOf } from './first-visit';
import { interleaved, load, warmUp } from './load';
import { amount, latency, row, throughput } from './report';
import { flood, type Flood } from './wrk';
import { kinds, places, subjects } from './words';

const CLIENTS = 32;

/** 1,777 and 3,000 share no factor, so this names each of 3,000 pages once, out of order. */
const scattered = Array.from(
  { length: 3000 },
  (_, n) => `/events/generated-${((n * 1777) % 3000) + 1}`,
);

/** Each matches 30 or more of the generated events. Searches are not cached, so a repeat gains nothing. */
const searches = [...subjects, ...kinds, ...places.map(([city]) => city)].flatMap((word) =>
  [word, word.slice(0, 4)].map((q) => `/search?q=${encodeURIComponent(q)}`),
);

export async function cachedPages({ small: { site, url, event, organiser }, bare, seconds }) {
  const { title, description, location } = event;
  const busy = await organiser.createEvent({ title, description, location, capacity: 5000 });
  const run = (target: Flood) => () => flood(target, { clients: CLIENTS, seconds });
  const at = (contains, ...paths) => run({ url, paths, contains });

  const readBusyPage = at(title, `/events/${busy.slug}`);
  async function readWhileRegistering() {
    const registrations = Array.from({ length: 20 * seconds }, async (_, n) => {
      await sleep(n * 50);
      if ((await site.visitor().register(busy.slug)).status !== 201)
        throw new Error('A registration failed');
    });
    return (await Promise.all([readBusyPage(), ...registrations]))[0];
  }

  const works = [
    ['Event page', 10, at(title, `/events/${event.slug}`)],
    [
      'The same with a different `?fbclid=` each time',
      8,
      at(title, `/events/${event.slug}?fbclid=%d`),
    ],
    ['The same during 20 registrations a second on it', 6, readWhileRegistering],
    ['3,000 different event pages, out of order, warm', 3, at('Generated demo data', ...scattered)],
    ['The seats poll', 8, at('"taken"', pollsOf(event.slug).seats)],
    ['`/calendar.ics` with 5,000 events', 1, at('END:VCALENDAR', '/calendar.ics')],
    ['`/search?q=` with many matches', 0.12, at('/events/generated-', ...searches)],
  ] as const;
  const sides = [
    run({ url: bare.url, paths: ['/isr'], contains: title }),
    ...works.map(([, , work]) => work),
  ];
  for (const side of sides) await warmUp(side);
  const [baseline, ...results] = await interleaved(sides);
  for (const [n, [name, atLeast]] of works.entries()) {
    const ratio = results[n].perSecond / baseline.perSecond;
    row(name, throughput(results[n]), throughput(baseline), ratio, { atLeast });
  }
}

export async function wholeVisit({ small: { url, event }, bare, seconds }) {
  // The stock page shows Turnout's markup, but has only its own scripts to load.
  const scripts = (await filesOf(bare.url, '/isr')).filter((path) => path.endsWith('.js'));
  const visits = [
    { url, paths: await firstVisit(url, event.slug) },
    { url: bare.url, paths: ['/isr', ...scripts] },
  ];
  const results = await interleaved(
    visits.map((visit) => () => flood(visit, { clients: CLIENTS, seconds })),
  );
  const rates = results.map(({ perSecond }, n) => perSecond / visits[n].paths.length);
  const [ours, stock] = rates.map(
    (rate, n) => `${amount(rate, 'visits/s')} of ${visits[n].paths.length} requests`,
  );
  row('A whole first visit, against the stock app’s own', ours, stock, rates[0] / rates[1], {
    atLeast: 10,
  });
}

export async function duringSignIns({ small: { site, url, event, organiser }, seconds }) {
  const read = () =>
    load({ url: `${url}/events/${event.slug}`, contains: event.title }, { clients: 8, seconds });
  async function readWhileSigningIn() {
    const end = performance.now() + seconds * 1000;
    async function signInAgainAndAgain() {
      while (performance.now() < end) {
        if ((await site.visitor().signIn(organiser.email)).status !== 200)
          throw new Error('A sign-in failed');
      }
    }
    return (await Promise.all([read(), signInAgainAndAgain(), signInAgainAndAgain()]))[0];
  }
  const [busy, quiet] = await interleaved([readWhileSigningIn, read]);
  row(
    'Cached page during sign-ins, against none: p99',
    latency(busy),
    latency(quiet),
    busy.p99 / quiet.p99,
    { atMost: 2 },
  );
}

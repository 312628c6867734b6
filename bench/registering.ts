import { newAddress } from '@/test/support/client';
import { interleaved, load, warmUp } from './load';
import { latency, row, throughput } from './report';

const post = (url) => ({
  url,
  request: () => ({
    method: 'POST',
    body: JSON.stringify({ name: 'Generated Visitor', email: newAddress() }),
  }),
  status: 201,
  contains: '"status"',
});

export async function registering({ small: { site, url, organiser }, bare, seconds }) {
  const capacity = 2000;
  const [{ slug }, rehearsal] = [
    await organiser.createEvent({ capacity }),
    await organiser.createEvent({ capacity }),
  ];
  const rushOn = (event: string) => () =>
    load(post(`${url}/api/events/${event}/registrations`), { clients: 64, seconds });

  // Turnout is frozen meanwhile, or the mail that it is still writing would slow the baseline.
  async function insertAlone() {
    site.process.kill('SIGSTOP');
    return load(post(`${bare.url}/api/insert`), { clients: 64, seconds }).finally(() =>
      site.process.kill('SIGCONT'),
    );
  }
  await warmUp(rushOn(rehearsal.slug));
  await warmUp(insertAlone);
  const [ours, baseline] = await interleaved([rushOn(slug), insertAlone]);

  const { taken, waitlisted } = await organiser.seats(slug);
  const stored = await organiser.all(
    `/api/events/${slug}/registrations?limit=100`,
    'registrations',
  );
  if (
    stored.length !== ours.answered ||
    taken !== Math.min(capacity, ours.answered) ||
    taken + waitlisted !== stored.length
  ) {
    throw new Error(
      `Lost or oversold: ${ours.answered} answered, ${stored.length} stored, ${taken} seats taken`,
    );
  }
  row(
    'Registrations, 64 clients, against a bare insert',
    throughput(ours),
    throughput(baseline),
    ours.perSecond / baseline.perSecond,
    { atLeast: 0.5 },
  );
}

export async function atTenThousand({ small: { url, organiser, cookie }, seconds }) {
  async function eventWith(count) {
    const { slug } = await organiser.createEvent();
    const target = post(`${url}/api/events/${slug}/registrations`);
    const [clients, burst] = count > 100 ? [64, 0.5] : [1, 0.02];
    while ((await organiser.seats(slug)).taken < count)
      await load(target, { clients, seconds: burst });
    return { slug, target };
  }
  const pair = [await eventWith(10_000), await eventWith(100)];

  // Short rounds, so that the smaller event stays small.
  const [late, early] = await interleaved(
    pair.map(
      ({ target }) =>
        () =>
          load(target, { clients: 1, seconds: 0.4 }),
    ),
  );
  row(
    'Registration after 10,000, against after 100',
    latency(late),
    latency(early),
    late.p50 / early.p50,
    { atMost: 1.2 },
  );

  const list = ({ slug }) => ({
    url: `${url}/dashboard/events/${slug}/attendees`,
    request: () => ({ headers: { cookie } }),
    contains: 'Generated Visitor',
  });
  const [long, short] = await interleaved(
    pair.map((event) => () => load(list(event), { clients: 1, seconds: seconds / 3 })),
  );
  row(
    'Attendee list at 10,000, against a short one',
    latency(long),
    latency(short),
    long.p50 / short.p50,
    { atMost: 2 },
  );
}

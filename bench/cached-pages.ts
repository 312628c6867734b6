import { freePort } from '@/test/support/free-port';
import { hasNginx, startNginx } from '@/test/support/nginx';
import { interleaved, load } from './load';
import { latency, row, throughput } from './report';
import { flood } from './wrk';

export async function cachedPages({ small: { site, url, event }, bare, seconds }) {
  const page = (base) => ({ url: `${base}/events/${event.slug}`, contains: event.title });
  const nginx = hasNginx() ? await startNginx(await freePort(), [site.env.PORT]) : null;
  const targets = [
    { url: `${bare.url}/isr`, contains: event.title },
    page(url),
    ...(nginx ? [page(nginx.url)] : []),
  ];
  const [baseline, direct, proxied] = await interleaved(
    targets.map((target) => () => flood(target, { clients: 32, seconds })),
  ).finally(() => nginx?.stop());

  row(
    'Cached event page, against a bare ISR page',
    throughput(direct),
    throughput(baseline),
    direct.perSecond / baseline.perSecond,
    { atLeast: 0.9 },
  );
  if (proxied)
    row(
      'The same behind nginx',
      throughput(proxied),
      throughput(baseline),
      proxied.perSecond / baseline.perSecond,
      { atLeast: 20 },
    );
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

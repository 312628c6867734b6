import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { Site } from '@/e2e/support/site';
import { newAddress } from '@/test/support/client';

const description = `## The evening\n\n${'Two sets of standards and new pieces, played above the old town. '.repeat(8)}\n\n- Doors\n- First set\n- Second set`;

/** A production server with `count` generated events, an organiser, and one event with comments. */
export async function stage(mongodb: string, count: number) {
  console.error(`Seeding ${count.toLocaleString('en')} events…`);
  const site = await new Site(mongodb, {
    TURNOUT_RATE_LIMIT: 'off',
    TURNOUT_TRUSTED_PROXIES: '1',
  }).start();
  const organiser = await site.organiser();
  await site.stop();
  const seeding = spawnSync(
    process.execPath,
    ['--import', 'tsx', path.join(__dirname, 'seed.ts'), organiser.email, String(count)],
    { env: site.env, stdio: 'inherit' },
  );
  if (seeding.status !== 0) throw new Error('Seeding failed');
  await site.start();

  const event = await organiser.createEvent({
    title: 'Measured evening',
    description,
    location: 'Berlin',
    capacity: 80,
  });
  for (let n = 1; n <= 5; n++) {
    await site.visitor().post(`/api/events/${event.slug}/comments`, {
      name: `Visitor ${n}`,
      email: newAddress(),
      text: 'Is there somewhere to leave a bicycle?',
    });
  }
  const cookie = [...organiser.cookies].map((pair) => pair.join('=')).join('; ');
  return { site, organiser, event, cookie, url: site.url.replace('localhost', '127.0.0.1') };
}

export const megabytesOf = (site: Site) =>
  Number(spawnSync('ps', ['-o', 'rss=', '-p', String(site.process.pid)]).stdout) / 1024;

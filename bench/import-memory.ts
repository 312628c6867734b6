import { readFileSync } from 'node:fs';
import { Site } from '@/e2e/support/site';
import { calendar, entry } from '@/test/support/import-files';
import { settled, upload } from '@/test/support/importing';
import { startMongod } from '@/test/support/mongod';

// The server's peak memory over the largest import. It reads /proc, so it needs Linux.
// Run it with `npx tsx bench/import-memory.ts`, and add `mongodb` for that engine.

const dayOf = (n: number) => new Date(Date.UTC(2031, 0, 1 + (n % 600))).toISOString().slice(0, 10);
const at = (n: number, hour: number) =>
  `TZID=Europe/Berlin:${dayOf(n).replaceAll('-', '')}T${hour}0000`;
const prose = 'An evening of talks and music – with friends from next door.\r\n '.repeat(12);

const file = calendar(
  ...Array.from({ length: 19_500 }, (_, n) =>
    entry(
      `UID:${n}@example.org`,
      `SUMMARY:Generated event ${n}`,
      `DTSTART;${at(n, 19)}`,
      `DTEND;${at(n, 21)}`,
      'LOCATION:Town hall',
      `DESCRIPTION:${prose}${n}`,
    ),
  ),
);

async function main() {
  const mongod = process.argv.includes('mongodb') ? await startMongod() : null;
  const site = await new Site(mongod?.uri).start();
  function report(step: string) {
    const status = readFileSync(`/proc/${site.process.pid}/status`, 'utf8');
    console.log(`${step}: peak ${Math.round(Number(/VmHWM:\s*(\d+)/.exec(status)[1]) / 1024)} MB`);
  }
  try {
    const organiser = await site.organiser();
    report('Started');
    const { id } = (await upload(organiser, file)).json.import;
    report(`Previewed ${(Buffer.byteLength(file) / 2 ** 20).toFixed(1)} MB`);
    await organiser.post(`/api/imports/${id}/confirm`);
    report(`Imported ${(await settled(organiser, id)).counts.create} events`);
  } finally {
    await site.remove();
    await mongod?.remove();
  }
}

void main();

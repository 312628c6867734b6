import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { serveApi } from '@/test/support/api';
import { read } from '@/test/support/import-files';
import { importWhole, upload } from '@/test/support/importing';
import { signedIn } from '@/test/support/people';

// Real files, which belong to their authors and are not part of the project.
const folder = globalThis.samplesFolder;
const sample = (...names) => readFileSync(path.join(folder, ...names));
const matches = (wanted) => (event) =>
  Object.entries(wanted).every(([key, value]) => event[key] === value);

(folder ? describe : describe.skip)('the files in TURNOUT_SAMPLES', () => {
  const site = serveApi();
  const calendars = folder
    ? readdirSync(path.join(folder, 'ics')).filter((name) => name.endsWith('.ics'))
    : ['*.ics'];

  test.each(calendars)('%s is read as expected', async (name) => {
    const { events } = await read(sample('ics', name));
    const live = events.filter(({ status }) => status !== 'cancelled');
    const expected = JSON.parse(sample('ics', 'expected.json').toString())[name];
    // A file without labels must at least give an event for each entry.
    const {
      total,
      events: present = [],
      absent = [],
    } = expected ?? {
      total: sample('ics', name)
        .toString()
        .match(/^BEGIN:VEVENT/gm).length,
    };

    expect(present.filter((wanted) => !live.some(matches(wanted)))).toEqual([]);
    expect(absent.filter((unwanted) => live.some(matches(unwanted)))).toEqual([]);
    if (total !== null) expect(live).toHaveLength(total);
  });

  test('the conference list gives 858 events that can be browsed and searched', async () => {
    const organiser = await signedIn(site);
    const file = sample('conferences', 'conferences.csv');
    expect(await importWhole(organiser, file)).toMatchObject({
      counts: { create: 858 },
      problems: [],
    });

    const list = (query) =>
      site.visitor().all(`/api/events?from=2025-01-01&limit=100&${query}`, 'events');
    const all = await list('');
    expect(new Set(all.map(({ slug }) => slug)).size).toBe(858);
    const inMunich = all.filter(({ location }) => location?.includes('Munich'));
    expect(inMunich.length).toBeGreaterThan(10);
    expect(await list('q=munich')).toEqual(expect.arrayContaining(inMunich));
    expect(await list('topic=php')).toEqual(all.filter(({ topics }) => topics.includes('php')));
    expect((await upload(organiser, file)).json.import.counts).toEqual({
      create: 0,
      update: 0,
      keep: 858,
    });
  });
});

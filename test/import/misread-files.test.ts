import { readFileSync } from 'node:fs';
import path from 'node:path';
import { serveApi } from '@/test/support/api';
import { read } from '@/test/support/import-files';
import { upload } from '@/test/support/importing';

// Made-up files, each with a fault that real exports have. `expected.json` is model-labelled.
const fixture = (name) => readFileSync(path.join(__dirname, '..', 'fixtures', 'misread', name));
const expected = JSON.parse(fixture('expected.json').toString());
const options = { timeZone: 'America/New_York' };

const site = serveApi();
let organiser;
beforeAll(async () => (organiser = await site.organiser()));

test.each(Object.keys(expected))('%s is read right, also in the preview', async (name) => {
  const { events, problems } = await read(fixture(name), options);
  expect(events).toMatchObject(expected[name].events);

  const preview = (await upload(organiser, fixture(name), options)).json.import;
  expect(preview.events).toMatchObject(
    events.map(({ title, start, end, location, status }) => ({
      title,
      start,
      end,
      location,
      status,
    })),
  );
  expect(preview.problems.map(({ where, message }) => `${where}: ${message}`)).toEqual(problems);
});

import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { inDays } from '@/test/support/client';
import { settled, upload } from '@/test/support/importing';
import { expect, expectAccessible, signInAs, test, visit } from './support/fixtures';

const file = (name, text) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
const longList = (count) =>
  [
    'Title,Date',
    ...Array.from({ length: count }, (_, n) => `Talk ${n},${inDays(10 + (n % 300))}`),
  ].join('\n');

test('an organiser uploads a list, corrects it, imports it and undoes it', async ({
  page,
  site,
}) => {
  await signInAs(page, await site.organiser());
  await visit(page, '/dashboard/import');
  const input = page.getByLabel('Choose a file');

  await input.setInputFiles(file('empty.csv', ' '));
  await expect(page.getByText('The file is empty.')).toBeVisible();

  await input.setInputFiles(
    file('club.csv', 'Quoi;Date;Time\nTorch walk;03/04/2099;7 pm\nQuiz;soon;'),
  );
  await expect(page.getByText('No column was recognised as the title')).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel('Quoi').selectOption('Title');
  await expect(page.getByText('could have the day or the month first')).toBeVisible();
  await page.getByLabel('Date order').selectOption('dmy');
  await expect(page.getByText('3 Apr 2099 · 19:00 Europe/Berlin')).toBeVisible();
  await page.getByRole('combobox', { name: 'Time zone' }).selectOption('Asia/Tokyo');
  await expect(page.getByText('3 Apr 2099 · 19:00 Asia/Tokyo')).toBeVisible();
  await expect(page.getByRole('listitem').filter({ hasText: 'Row 3 (Quiz)' })).toContainText(
    '“soon” is not a date',
  );
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Import 1 event' }).click();
  await expect(page.getByText('Your events are imported.')).toBeVisible();
  await expectAccessible(page);
  expect((await site.visitor().get('/events/torch-walk')).status).toBe(200);

  await page.getByText('Undo this import').click();
  await page.getByRole('button', { name: 'Yes, undo it' }).click();
  await expect(page.getByText('The import is undone.')).toBeVisible();
  expect((await site.visitor().get('/events/torch-walk')).status).toBe(404);
});

test('a long import shows its progress, lets the site answer, and outlives a killed server', async ({
  page,
  startSite,
}) => {
  const site = await startSite();
  const organiser = await site.organiser();
  const { id } = (await upload(organiser, longList(2000))).json.import;
  await signInAs(page, organiser);
  await visit(page, `${site.url}/dashboard/import/${id}`);
  await page.getByRole('button', { name: 'Import 2,000 events' }).click();
  await expect(page.getByRole('progressbar', { name: /^[1-9].* of 2,000/ })).toBeVisible();
  await page.goto('about:blank');

  expect((await site.visitor().get('/api/events')).json.events).toHaveLength(20);
  expect((await organiser.get(`/api/imports/${id}`)).json.import.status).toBe('importing');
  await site.restart('SIGKILL');

  expect((await settled(organiser, id)).counts).toEqual({ create: 2000, update: 0, keep: 0 });
  expect(await site.visitor().all('/api/events?limit=100', 'events')).toHaveLength(2000);
});

test('what the command imports shows on the running site and in its feed', async ({
  startSite,
}) => {
  const site = await startSite();
  await site.organiser();
  const textOf = async (url) => (await site.visitor().get(url)).text;
  for (const url of ['/events', '/calendar.ics']) expect(await textOf(url)).not.toContain('Talk 1');

  const list = path.join(site.env.TURNOUT_DATA_DIR, 'list.csv');
  writeFileSync(list, longList(2));
  expect(site.run('import', list).stdout).toContain('2 new');
  for (const url of ['/events', '/calendar.ics'])
    await expect.poll(() => textOf(url)).toContain('Talk 1');
});

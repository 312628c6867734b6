import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import sharp from 'sharp';
import { inDays } from '@/test/support/client';
import { expect, test } from './support/fixtures';
import { setInDatabase } from './support/lab';

test('an export holds every public event, and no dead link or form', async ({
  page,
  startSite,
}, info) => {
  const site = await startSite();
  const organiser = await site.organiser();
  const events = [
    await organiser.createEvent({ title: 'Long ago', start: `${inDays(-70)}T10:00` }),
  ];
  // More than a page of the list, and more than a day of the calendar.
  for (let n = 0; n < 22; n++) events.push(await organiser.createEvent({ topics: ['Music'] }));
  await organiser.createEvent({ title: 'Confidential', status: 'draft' });
  const photo = sharp({ create: { width: 60, height: 30, channels: 3, background: '#c33' } });
  const { upload } = (await organiser.post('/api/uploads', await photo.png().toBuffer())).json;
  await organiser.patch('/api/events/long-ago', { cover: { id: upload.id, alt: 'A photo' } });
  await setInDatabase(site, 'meta', { _id: 'siteName' }, { value: 'Harbour Events' });
  await setInDatabase(site, 'meta', { _id: 'siteLocales' }, { value: ['en', 'de'] });
  await site.stop();

  const folder = info.outputPath('site');
  const { status, stdout } = site.run('export-site', folder);
  expect(status).toBe(0);
  expect(readdirSync(folder)).not.toContain('fr');
  expect(stdout).toMatch(
    /need a server.*\/dashboard.*\n {2}Forms: .*\/api\/events\/\*\/registrations/,
  );

  // Straight from the disk, which asks less of a host than any file server does.
  const reached = new Set([path.join(folder, 'index.html')]);
  for (const file of reached) {
    expect(existsSync(file), file).toBe(true);
    if (!file.endsWith('.html')) continue;
    const html = readFileSync(file, 'utf8');
    expect(html).not.toMatch(/<(form|button|input)|<script(?! type="application\/ld)|Confidential/);
    expect(html).toMatch(/· Harbour Events<\/title>.*>Harbour Events<\/a>/s);
    for (const [, url] of html.matchAll(/ (?:href|src)="([^"]*)"/g)) {
      const target = new URL(url, pathToFileURL(file));
      expect(target.hostname).not.toBe('localhost');
      if (target.protocol === 'file:') reached.add(fileURLToPath(target));
    }
  }
  for (const { slug } of events) {
    expect(reached).toContain(path.join(folder, 'events', slug, 'index.html'));
    expect(reached).toContain(path.join(folder, 'de', 'events', slug, 'index.html'));
  }

  await page.route(`${site.url}/**`, (route) =>
    route.fulfill({
      path: path.join(folder, new URL(route.request().url()).pathname.replace('/copy/', '')),
    }),
  );
  await page.goto(`${site.url}/copy/events/long-ago/index.html`);
  const photoUrl = await page.getByAltText('A photo').evaluate(async (image) => {
    await image.decode();
    return image.currentSrc;
  });
  expect(photoUrl).toMatch(/\/copy\/_next\/image-\w+\.webp$/);
  await page.getByRole('link', { name: 'Test Organiser' }).click();
  await expect(page.locator('h1')).toHaveText('Test Organiser');
  await page.getByRole('link', { name: 'Test event' }).first().click();
  await expect(page.locator('#register')).toContainText('read-only copy');
  await expect(page.locator('article img').first()).toHaveJSProperty('naturalWidth', 1200);
});

test('a second export drops deleted events and keeps files that are not its own', async ({
  startSite,
}, info) => {
  const site = await startSite();
  const organiser = await site.organiser();
  const { slug } = await organiser.createEvent();
  await setInDatabase(site, 'meta', { _id: 'siteLocales' }, { value: ['en'] });
  const folder = info.outputPath('site');
  site.run('export-site', folder);
  expect(readdirSync(path.join(folder, 'events'))).toContain(slug);

  writeFileSync(path.join(folder, 'CNAME'), 'events.example.org');
  await organiser.delete(`/api/events/${slug}`);
  expect(site.run('export-site', folder).status).toBe(0);
  expect(readdirSync(path.join(folder, 'events'))).toEqual(['index.html']);
  expect(readdirSync(folder)).toContain('CNAME');
});

test('a folder with other files in it is refused', ({ site }, info) => {
  const folder = info.outputPath('papers');
  mkdirSync(folder);
  writeFileSync(path.join(folder, 'index.html'), 'mine');
  expect(site.run('export-site', folder)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('holds other files'),
  });
  expect(readdirSync(folder)).toEqual(['index.html']);
});

import { readdirSync } from 'node:fs';
import path from 'node:path';
import { MailServer } from '@/test/support/smtp';
import { addresses, fillSite } from './support/every-page';
import { expect, expectAccessible, signInAs, test, visit } from './support/fixtures';
import { Site } from './support/site';

test.skip(({ mongodb }) => Boolean(mongodb), 'Pages look the same on both databases');

let smtp, site, administrator, values;

test.beforeAll(async () => {
  smtp = await new MailServer().start();
  site = await new Site('', { TURNOUT_DEMO: 'on', SMTP_URL: smtp.url }).start();
  ({ administrator, values } = await fillSite(site, smtp));
});

test.afterAll(async () => {
  await site?.remove();
  await smtp?.stop();
});

// Without this, the shared site would be started too.
test.use({ baseURL: '' });

test('every page has an address to be checked at', () => {
  const pages = readdirSync('pages', { recursive: true, encoding: 'utf8' })
    .map((file) => file.replaceAll(path.sep, '/'))
    .filter((file) => file.endsWith('.tsx') && !file.startsWith('_'))
    .map((file) => file.replace(/\.tsx$/, ''));
  expect(Object.keys(addresses).sort()).toEqual(pages.sort());
});

// Each page is seen twice, and so at both widths, in both themes and in both languages.
// German has the longer words, so it gets the phone.
const views = [
  { width: 360, prefix: '/de', lang: 'de' },
  { width: 1280, prefix: '', lang: 'en' },
];

// The lab's specimens are one screen, so they take turns at the views.
const isSpecimen = (file) => /^rendering\/(?!index|build)/.test(file);

for (const [n, [file, address]] of Object.entries(addresses).entries()) {
  test(`pages/${file} passes axe and fits its window`, async ({ page, context }) => {
    // The `page` fixture fails on the console error that a status of 500 causes.
    const tab = file === '500' ? await context.newPage() : page;
    if (file.startsWith('dashboard')) await signInAs(tab, administrator);
    const filled = address.replace(/\{(\w+)\}/g, (_, name) => values[name]);

    for (const [m, { width, prefix, lang }] of views.entries()) {
      if (isSpecimen(file) && m !== n % 2) continue;
      await tab.setViewportSize({ width, height: 740 });
      await tab.emulateMedia({ colorScheme: (Math.floor(n / 2) + m) % 2 ? 'dark' : 'light' });
      const url = site.url + (prefix + filled || '/');
      const response = await visit(tab, url);
      expect(response.status()).toBe(Number(file) || 200);
      await expect(tab).toHaveURL(url);
      await expect(tab.locator('h1')).toBeVisible();
      await expect(tab.locator('html')).toHaveAttribute('lang', lang);

      // On a desktop the menus float over the page, and would hide it from axe.
      if (width === 360)
        await tab.locator('details').evaluateAll((all) => all.forEach((one) => (one.open = true)));
      expect(await tab.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      await expectAccessible(tab);
    }
  });
}

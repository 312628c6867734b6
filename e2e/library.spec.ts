import { inDays, newAddress } from '@/test/support/client';
import { MailServer } from '@/test/support/smtp';
import { addresses } from './support/every-page';
import { expect, expectAccessible, signInAs, test, visit } from './support/fixtures';

const NAME = 'Stadtbücherei Lindenau';
const GREEN = '#0b6e4f';
/** Identifiers such as `X-TURNOUT-SUMMARY` and `urn:turnout` must stay, and nobody reads them. */
const OLD = /Turnout|#3544ee|#9aa5ff/;
const LOGO = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle cx="4.5" cy="4.5" r="4" fill="${GREEN}"/><script>alert(1)</script></svg>`;

let smtp;
test.beforeAll(async () => (smtp = await new MailServer().start()));
test.afterAll(() => smtp.stop());
// Without this, the shared site would be started too.
test.use({ baseURL: '' });

async function setUpInAdministration(page) {
  const card = (title) =>
    page.locator('details', { has: page.getByRole('heading', { name: title }) });
  const save = async (title) => {
    await card(title).getByRole('button', { name: 'Save' }).click();
    await expect(card(title).getByRole('status')).toBeVisible();
  };
  await expect(page.getByText('1 of 5 done')).toBeVisible();

  await page.getByLabel('Name of the site').fill(NAME);
  await page.getByLabel('Accent colour').fill(GREEN);
  await page.getByLabel('Headline · Deutsch').fill('Mehr als Bücher');
  await save('Name and look');
  const logo = { name: 'logo.svg', mimeType: 'image/svg+xml', buffer: Buffer.from(LOGO) };
  await page.getByRole('group', { name: 'Logo', exact: true }).locator('input').setInputFiles(logo);
  await expect(page.getByRole('banner').locator('img')).toHaveAttribute('src', /logo\.png/);

  await card('Languages').locator('summary').click();
  await page.getByLabel('Default language').selectOption('de');
  await page.getByLabel('Default time zone').selectOption('Europe/Berlin');
  await save('Languages');

  await card('Links').locator('summary').click();
  await page.getByRole('group', { name: 'Navigation' }).getByText('Add a link').click();
  await page.getByLabel('Label · Deutsch').fill('Katalog');
  await card('Links').getByLabel('Address').fill('https://example.org/katalog');
  await page.getByLabel('Link to the rendering lab').uncheck();
  await save('Links');

  await page.getByRole('link', { name: 'Write the imprint' }).click();
  await card('Pages')
    .getByRole('listitem')
    .filter({ hasText: 'Privacy' })
    .getByRole('link')
    .click();
  await card('Deutsch').getByRole('button', { name: 'Add an outline' }).click();
  await card('Deutsch').getByRole('button', { name: 'Publish' }).click();
  await expect(page.getByText('The page is published.')).toBeVisible();
}

test('a fresh site becomes a German-first library, and nothing shows the old name or colour', async ({
  page,
  browser,
  startSite,
}) => {
  const site = await startSite({ TURNOUT_DEMO: 'on', SMTP_URL: smtp.url });
  const visitor = site.visitor();
  const administrator = await site.organiser('Leitung');
  const { slug } = await administrator.createEvent({ title: 'Lesung', topics: ['Design'] });
  const values = { slug, handle: 'leitung', month: inDays(30).slice(0, 7).replace('-', '/') };
  const publicPages = Object.entries(addresses)
    .filter(([file]) => !file.startsWith('dashboard'))
    .map(([, address]) => address.replace(/\{(\w+)\}/g, (all, name) => values[name] ?? all))
    .filter((address) => !address.includes('{'))
    .concat('/events/stargazing-night', '/guides/organising', '/embed?view=month')
    .flatMap((address) => [address || '/', `/de${address.replace(/^\/$/, '')}`]);
  const feeds = [
    '/feed.xml',
    '/feed.xml?locale=de',
    '/calendar.ics',
    `/events/${slug}.ics`,
    '/topics/design.ics',
    '/organisers/leitung.ics',
    '/sitemap.xml',
    '/icon.svg',
  ];
  // As a crawler, which is sent no skeleton. The first round fills every cache with the old identity.
  const read = async (path) => (await visitor.get(path, { 'user-agent': 'Googlebot' })).text;
  for (const path of [...publicPages, ...feeds]) await read(path);
  expect(await read('/contact')).toMatch(OLD);

  await signInAs(page, administrator);
  await visit(page, site.output.match(/http\S+\/invitations\/\S+/)[0]);
  await page.getByRole('button', { name: 'Accept as Leitung' }).click();
  await setUpInAdministration(page);
  const imprint = { locale: 'de', title: 'Impressum', text: 'Markt 1' };
  await administrator.request('PUT', '/api/site/pages/imprint', imprint);
  await administrator.patch('/api/site', { signup: 'review' });

  await test.step('pages and feeds carry the identity without a script', async () => {
    expect((await visitor.get('/')).headers.get('location')).toBe('/de');
    for (const path of [...publicPages.filter((path) => path !== '/'), ...feeds]) {
      const text = await read(path);
      expect(text.match(OLD)?.[0], path).toBeUndefined();
      // The lab's specimens keep Next's own strategies, and so get the identity in the browser.
      if (feeds.includes(path) || /^(\/de)?\/rendering\//.test(path)) continue;
      for (const part of [
        `${NAME}</title>`,
        `--light-accent:${GREEN}`,
        `"canonical" href="${site.url}`,
      ])
        expect(text.includes(part), `${path} has ${part}`).toBe(true);
      expect(text, path).toContain(`<html lang="${path.startsWith('/de') ? 'de' : 'en'}"`);
    }
    await visit(page, `${site.url}/rendering/static`);
    await expect(page.getByRole('banner')).toContainText(NAME);
  });

  await test.step('an English browser is offered English, once', async () => {
    const guest = await (await browser.newContext({ locale: 'en-GB' })).newPage();
    await visit(guest, site.url);
    await expect(guest.locator('h1')).toHaveText('Mehr als Bücher');
    await expect(guest.getByRole('button', { name: 'Suchen' })).toHaveCSS(
      'background-color',
      'rgb(11, 110, 79)',
    );
    await expect(guest.getByRole('banner')).toContainText('Katalog');
    await expect(guest.getByRole('contentinfo')).toContainText(
      'KontaktImpressumDatenschutzEnglish',
    );
    await expect(guest.getByText('also available in English')).toBeVisible();
    await expectAccessible(guest);
    await guest.getByRole('link', { name: 'Switch language' }).click();
    await expect(guest).toHaveURL(`${site.url}/home`);

    await guest.goto(`${site.url}/de/events/${slug}`, { waitUntil: 'networkidle' });
    await expect(guest.getByText('also available in English')).toBeHidden();
    await guest.getByRole('link', { name: 'Dieses Event melden' }).click();
    await expect(guest.locator('h1')).toHaveText('Dieses Event melden');
    await expect(guest.locator('form').getByRole('link', { name: 'Datenschutz' })).toBeVisible();
    await guest.context().close();
  });

  await test.step('a newcomer’s event waits for review', async () => {
    const newcomer = await site.organiser('Lesekreis');
    const waiting = await newcomer.createEvent({ title: 'Schreibwerkstatt' });
    expect((await visitor.get(`/de/events/${waiting.slug}`)).status).toBe(404);
  });

  await test.step('mail is in German, with the name, the colour and the legal pages', async () => {
    const email = newAddress();
    await visitor.post('/api/accounts', { name: 'Gast', email, password: 'ein langes Passwort' });
    await visitor.register(slug, { email });
    await visitor.post('/api/newsletter', { email });
    await visitor.post('/api/resets', { email });
    await expect.poll(() => smtp.to(email).length, { timeout: 15_000 }).toBe(4);
    for (const { from, subject, text, html, attachments } of smtp.to(email)) {
      const files = attachments.map(({ content }) => content.toString());
      expect([from.text, subject, text, html, ...files].join()).not.toMatch(OLD);
      expect(html).toMatch(new RegExp(`lang="de".*${GREEN}.*${NAME}.*/de/pages/imprint`, 's'));
    }
  });

  await test.step('the builder previews the snippet that it gives', async () => {
    await visit(page, `${site.url}/dashboard/embed`);
    await page.getByLabel('Events of').selectOption('organiser');
    await expect(page.frameLocator('iframe').getByRole('listitem')).toHaveText([/Lesung/]);
    await page.getByLabel('Layout').selectOption('month');
    await expect(page.getByLabel('Snippet')).toHaveValue(
      /\/embed\?organiser=leitung&amp;view=month"/,
    );
    await page.frameLocator('iframe').locator('header a').last().click();
    await expect(page.frameLocator('iframe').locator('footer')).toContainText(NAME);
  });
});

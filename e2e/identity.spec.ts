import { inDays, newAddress } from '@/test/support/client';
import { MailServer } from '@/test/support/smtp';
import { addresses } from './support/every-page';
import { expect, expectAccessible, signInAs, test, visit } from './support/fixtures';

const NAME = 'Stadtbücherei Lindenau';
const GREEN = '#0b6e4f';
/** Identifiers such as `X-TURNOUT-SUMMARY` and `urn:turnout` must stay, and nobody reads them. */
const OLD = /Turnout|#3544ee|#9aa5ff/;

let smtp;
test.beforeAll(async () => (smtp = await new MailServer().start()));
test.afterAll(() => smtp.stop());
// Without this, the shared site would be started too.
test.use({ baseURL: '' });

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

  await administrator.post(`/api${site.output.match(/\/invitations\/\S+/)[0]}`);
  await administrator.patch('/api/site', {
    name: NAME,
    accent: GREEN,
    headline: { de: 'Mehr als Bücher' },
    defaultLocale: 'de',
    navigationLinks: [{ label: { de: 'Katalog' }, url: 'https://example.org/katalog' }],
    linkLab: false,
  });
  for (const [name, title] of Object.entries({ imprint: 'Impressum', privacy: 'Datenschutz' }))
    await administrator.request('PUT', `/api/site/pages/${name}`, {
      locale: 'de',
      title,
      text: 'Markt 1',
    });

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
      'KontaktImpressumDatenschutzSprache',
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
    await signInAs(page, administrator);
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

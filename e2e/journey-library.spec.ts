import { calendar, entry } from '@/test/support/calendars';
import { startOutsideServer } from '@/test/support/outside-server';
import { MailServer } from '@/test/support/smtp';
import { expect, expectAccessible, signInAs, test, visit } from './support/fixtures';

const NAME = 'Lindenau Library';
const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle cx="4" cy="4" r="4"/></svg>';

let outside, smtp;
test.beforeAll(async () => {
  [outside, smtp] = await Promise.all([startOutsideServer(), new MailServer().start()]);
});
test.afterAll(() => Promise.all([outside.stop(), smtp.stop()]));
// Without a blank address, the shared site would be started too.
test.use({ baseURL: '', viewport: { width: 390, height: 800 } });

test('a library makes the site its own, reviews publishers, follows two calendars and embeds the result', async ({
  page,
  startSite,
}) => {
  const site = await startSite({ SMTP_URL: smtp.url, TURNOUT_ALLOWED_HOSTS: '127.0.0.1' });
  const librarian = await site.organiser('Librarian');
  const press = (name, within = page) => within.getByRole('button', { name, exact: true }).click();
  const follow = (name, within = page) => within.getByRole('link', { name }).click();
  const header = page.getByRole('banner');
  const card = (name) => page.locator('details', { has: page.getByRole('heading', { name }) });
  const save = async (name) => {
    await press('Save', card(name));
    await expect(card(name).getByRole('status')).toBeVisible();
  };

  await test.step('the site gets its name, colour, logo, links and privacy page', async () => {
    await signInAs(page, librarian);
    await visit(page, site.output.match(/http\S+\/invitations\/\S+/)[0]);
    await press('Accept as Librarian');
    await page.getByLabel('Name of the site').fill(NAME);
    await page.getByLabel('Accent colour').fill('#0b6e4f');
    await save('Name and look');
    await page
      .getByRole('group', { name: 'Logo', exact: true })
      .locator('input')
      .setInputFiles({ name: 'logo.svg', mimeType: 'image/svg+xml', buffer: Buffer.from(LOGO) });
    await expect(header.locator('img')).toHaveAttribute('src', /logo\.png/);

    await card('Languages').locator('summary').click();
    await page.getByLabel('Default time zone').selectOption('Europe/Berlin');
    await save('Languages');
    await card('Links').locator('summary').click();
    await page.getByRole('group', { name: 'Navigation' }).getByText('Add a link').click();
    await page.getByLabel('Label · English').fill('Catalogue');
    await card('Links').getByLabel('Address').fill('https://example.org/catalogue');
    await save('Links');

    await follow('Write the imprint');
    await follow('', card('Pages').getByRole('listitem').filter({ hasText: 'Privacy' }));
    await press('Add an outline of what is stored', card('English'));
    await press('Publish', card('English'));
    await expect(page.getByText('The page is published.')).toBeVisible();
  });

  await test.step('a newcomer’s events wait until one is declined and one approved', async () => {
    await follow('Administration', header);
    await follow('Choose who can publish');
    await page.getByLabel('Who can publish').selectOption('review');
    await save('Sign-up');

    const newcomer = await site.organiser('Reading circle');
    const { slug } = await newcomer.createEvent({ title: 'Poetry night' });
    await newcomer.createEvent({ title: 'Sales pitch' });
    await signInAs(page, newcomer);
    await visit(page, `${site.url}/dashboard/events/${slug}`);
    await expect(page.getByText('This event is waiting for review')).toBeVisible();
    await expect(page.getByRole('heading', { name: 'Not public yet' })).toBeVisible();

    await signInAs(page, librarian);
    await follow('Your events', header);
    await follow('2 events wait for review');
    const queue = page.getByRole('list', { name: 'Waiting for review' }).getByRole('listitem');
    const pitch = queue.filter({ hasText: 'Sales pitch' });
    await pitch.getByText('Decline').click();
    await pitch.getByLabel('Reason').fill('We list no advertising.');
    await expectAccessible(page);
    await press('Send it back');
    await expect(queue).toHaveCount(1);
    await queue.getByText('Approve', { exact: true }).click();
    await press('Publish it');
    await expect(queue).toHaveCount(0);
    await expect
      .poll(() => smtp.to(newcomer.email).map(({ subject }) => subject))
      .toEqual(expect.arrayContaining(['Approved: Poetry night', 'Not approved: Sales pitch']));
  });

  await test.step('two outside calendars are followed', async () => {
    await follow('Import', header);
    for (const [n, name] of ['Museum', 'Choir'].entries()) {
      const feed = calendar(entry(name, `${name} open day`, 5 + n));
      await page.getByLabel('Calendar address').fill(outside.serve(feed));
      await press('Show a preview');
      await expect(page.getByText(`${name} open day`)).toBeVisible();
      await page.getByLabel('Name', { exact: true }).fill(name);
      await press('Subscribe');
      await expect(page.getByText('Up to date')).toHaveCount(n + 1);
    }
    await expectAccessible(page);
  });

  await test.step('the library’s own website shows all of it, and leads back', async () => {
    await follow('Embed', header);
    await page.getByLabel('Events of').selectOption('organiser');
    await expect(page.frameLocator('iframe').getByRole('listitem')).toHaveCount(2);
    await page.getByLabel('Events of').selectOption({ label: 'The whole site' });
    const snippet = await page.getByLabel('Snippet').inputValue();

    await page.goto(outside.serve(`<!doctype html><link rel="icon" href="data:,">${snippet}`));
    const list = page.frameLocator('iframe');
    await expect(list.getByRole('listitem')).toHaveText([/Museum/, /Choir/, /Poetry night/]);
    await expect(list.locator('footer')).toContainText(NAME);

    const opened = page.waitForEvent('popup');
    await follow('Choir open day', list);
    const event = await opened;
    await expect(event.getByRole('banner')).toContainText('Catalogue');
    await expect(event.locator('form[action$="/registrations"]')).toHaveCount(0);
    await expect(event.getByRole('link', { name: 'Go to Choir' })).toHaveCSS(
      'background-color',
      'rgb(11, 110, 79)',
    );
  });
});

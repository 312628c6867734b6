import { inDays, newAddress } from '@/test/support/client';
import { expect, expectAccessible, test, visit } from './support/fixtures';

async function fillPerson(form, email = newAddress()) {
  await form.getByLabel('Name').fill('Test Visitor');
  await form.getByLabel('Email address').fill(email);
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? 'with JavaScript' : 'without JavaScript', () => {
    test.use({ javaScriptEnabled, viewport: { width: 360, height: 740 } });
    const open = (page, url) => (javaScriptEnabled ? visit(page, url) : page.goto(url));

    test('a visitor finds an event, comments, registers and cancels', async ({ page, site }) => {
      const word = `Crème${Date.now()}`;
      const { slug } = await (
        await site.organiser()
      ).createEvent({ title: `${word} tasting`, capacity: 5 });
      const eventHtml = async () => (await site.visitor().get(`/events/${slug}`)).text;

      await open(page, '/');
      await page.getByRole('searchbox').fill(word.replace('è', 'E'));
      await page.getByRole('button', { name: 'Search' }).click();
      await page.getByRole('link', { name: `${word} tasting` }).click();
      await expect(page.getByText('5 seats left')).toBeVisible();

      const comments = page.locator('#comments');
      await comments.getByLabel('Your comment').fill('Is there <b>cake</b>?');
      await fillPerson(comments);
      await comments.getByRole('button', { name: 'Post comment' }).click();
      await expect(comments.locator('li[id]')).toContainText('Is there <b>cake</b>?');

      await fillPerson(page.locator('#register'));
      await page.getByRole('button', { name: 'Register' }).click();
      await expect(page.getByRole('heading', { name: 'You’re in' })).toBeVisible();
      await expect(page.getByText('Bookmark it, because this site sends no mail')).toBeVisible();
      await expect.poll(eventHtml).toContain('4 seats left');

      await page.getByText('Cancel registration').click();
      await page.getByRole('button', { name: 'Yes, cancel it' }).click();
      await expect(page.getByRole('heading', { name: 'Registration cancelled' })).toBeVisible();
      await expect.poll(eventHtml).toContain('5 seats left');
    });

    test('a refused form names the cause and keeps what was typed', async ({ page }) => {
      await open(page, '/events/sourdough-for-beginners');
      const form = page.locator('#register');
      await fillPerson(form, 'no@dot');
      await form.getByLabel('Lunch').selectOption('Vegan');
      await form.getByRole('button', { name: 'Register' }).click();

      await expect(form.getByLabel('Email address')).toHaveAccessibleDescription(
        /Enter an email address/,
      );
      await expect(form.getByLabel('Name')).toHaveValue('Test Visitor');
      await expect(form.getByLabel('Lunch')).toHaveValue('Vegan');
      await form.getByLabel('Email address').fill(newAddress());
      await form.getByRole('button', { name: 'Register' }).click();
      await expect(page).toHaveURL(/\/tickets\//);
    });

    test('a visitor writes to the site in German and subscribes', async ({ page }) => {
      await open(page, '/contact');
      await page.getByText('Language: English').click();
      await page.getByRole('link', { name: 'Deutsch' }).click();
      await page.getByLabel('Name').fill('Test');
      await page.getByLabel('E-Mail-Adresse').fill(newAddress());
      await page.getByLabel('Nachricht').fill('Hallo');
      await page.getByRole('button', { name: 'Nachricht senden' }).click();
      await expect(page.getByRole('heading', { name: 'Nachricht gesendet' })).toBeVisible();

      await open(page, '/');
      await page.getByLabel('Email address').fill(newAddress());
      await page.getByRole('button', { name: 'Subscribe' }).click();
      await expect(page.getByRole('main').getByText('This site sends no mail yet')).toBeVisible();
    });

    test('an organiser’s page loads behind its skeleton, and its list goes on', async ({
      page,
      site,
    }) => {
      const name = `Club ${Date.now()}`;
      const organiser = await site.organiser(name);
      for (let n = 1; n <= 21; n++)
        await organiser.createEvent({ title: `Meeting ${n}`, start: inDays(100 + n) });

      await open(page, `/organisers/${name.toLowerCase().replace(' ', '-')}`);
      await expect(page.getByRole('heading', { name, exact: true })).toBeVisible();
      await expect(page.getByRole('article')).toHaveCount(20);
      await page.getByRole('link', { name: 'Show more' }).click();
      await expect(page.getByRole('link', { name: 'Meeting 21' })).toBeVisible();
    });
  });
}

test('searching keeps its state in the URL without loading the page again', async ({ page }) => {
  await visit(page, '/search');
  const pageLoads = [];
  page.on(
    'request',
    (request) => /\/search(\.json)?\?/.test(request.url()) && pageLoads.push(request.url()),
  );

  await page.getByLabel('Search for').fill('zurich');
  await page.getByLabel('Topic').selectOption('Design');
  await expect(page).toHaveURL('/search?q=zurich&topic=design');
  await expect(page.getByRole('article')).toHaveText([/Open design weekend/]);
  await page.getByLabel('Until').fill(inDays(1));
  await expect(page.getByText('No events match')).toBeVisible();
  await expectAccessible(page);
  expect(pageLoads).toEqual([]);

  await page.getByRole('link', { name: 'Clear the search' }).click();
  await expect(page.getByLabel('Search for')).toHaveValue('');
  await expect(page.getByRole('link', { name: 'Rooftop jazz at sundown' })).toBeVisible();
});

test('seats and comments from other people appear without a reload', async ({ page, site }) => {
  const { slug } = await (await site.organiser()).createEvent({ capacity: 3 });
  await page.clock.install();
  await visit(page, `/events/${slug}`);
  await site.visitor().register(slug);
  await site.visitor().post(`/api/events/${slug}/comments`, {
    name: 'Other',
    email: newAddress(),
    text: 'From elsewhere',
  });
  await expect(async () => {
    await page.clock.fastForward(16_000);
    await expect(page.getByRole('article')).toContainText(/2 seats left.*From elsewhere/, {
      timeout: 500,
    });
  }).toPass();
});

for (const [timezoneId, ownTime] of [
  ['Pacific/Kiritimati', /Your time: Sat,? 15 Mar, 07:30/],
  ['Europe/Paris', null],
]) {
  test.describe(`in ${timezoneId}`, () => {
    test.use({ timezoneId });

    test('the event’s own time is shown, and the visitor’s only where it differs', async ({
      page,
      site,
    }) => {
      const { slug } = await (await site.organiser()).createEvent({ start: '2031-03-14T18:30' });
      await visit(page, `/events/${slug}`);
      await expect(page.getByText('18:30 CET')).toBeVisible();
      await expect(page.getByText('Your time')).toHaveText(ownTime ? [ownTime] : []);
    });
  });
}

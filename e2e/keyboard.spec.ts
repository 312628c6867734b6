import type { Locator, Page } from '@playwright/test';
import { inDays, newAddress, PASSWORD } from '@/test/support/client';
import { expect, hydrated, signInAs, test, visit } from './support/fixtures';

test.skip(({ mongodb }) => Boolean(mongodb), 'The keyboard works the same on both databases');

const MOST_TAB_STOPS = 80;

/** Whether the element, or the card or box that stands for it, has a focus ring. */
function hasRing(element: Element) {
  const styles = [
    getComputedStyle(element),
    getComputedStyle(element, '::after'),
    getComputedStyle(element.parentElement),
  ];
  return styles.some(({ outlineStyle }) => outlineStyle !== 'none');
}

/** Presses Tab until the target has the focus, which must then be visible. */
async function tabTo(target: Locator) {
  await target.waitFor();
  for (let stops = 0; stops < MOST_TAB_STOPS; stops++) {
    if (await target.evaluate((element) => element === document.activeElement)) break;
    await target.page().keyboard.press('Tab');
  }
  await expect(target).toBeFocused();
  await expect(target).toBeInViewport();
  expect(await target.evaluate(hasRing)).toBe(true);
}

async function press(target: Locator, key = 'Enter') {
  await tabTo(target);
  await target.page().keyboard.press(key);
}

async function type(target: Locator, text: string) {
  await tabTo(target);
  await target.page().keyboard.type(text);
}

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true });

for (const width of [360, 1280]) {
  test(`a visitor finds an event, comments, registers and cancels, at ${width} pixels`, async ({
    page,
    site,
  }) => {
    const title = `Keys${Date.now()}`;
    await (await site.organiser()).createEvent({ title });
    await page.setViewportSize({ width, height: 740 });
    await visit(page, '/');

    await press(link(page, 'Skip to content'));
    await page.keyboard.press('Tab');
    await expect(page.getByRole('searchbox')).toBeFocused();
    await type(page.getByRole('searchbox'), `${title}\n`);
    await page.waitForURL(/\/search/);
    await hydrated(page);
    await press(link(page, title));

    const comments = page.locator('#comments');
    await type(comments.getByLabel('Your comment'), 'Is it step-free?');
    await type(comments.getByLabel('Name'), 'Test Visitor');
    await type(comments.getByLabel('Email address'), `${newAddress()}\n`);
    await expect(comments.locator('li[id]')).toContainText('Is it step-free?');
    await press(link(page, 'Reply'));
    await expect(page.getByLabel('Your reply')).toBeFocused();

    const form = page.locator('#register');
    await type(form.getByLabel('Name'), 'Test Visitor');
    await type(form.getByLabel('Email address'), 'no@dot');
    await press(form.getByLabel('Guests'), 'ArrowDown');
    await press(button(page, 'Register'));
    await expect(form.getByLabel('Email address')).toBeFocused();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type(`${newAddress()}\n`);
    await expect(page.locator('h1')).toHaveText('You’re in');
    await expect(page.getByText('2 people')).toBeVisible();

    await press(page.getByText('Cancel registration'));
    await press(button(page, 'Yes, cancel it'));
    await expect(page.locator('h1')).toHaveText('Registration cancelled');
  });
}

test('an organiser signs in, creates an event and checks someone in', async ({ page, site }) => {
  const { email } = await site.organiser();
  await page.setViewportSize({ width: 360, height: 740 });
  await visit(page, '/');
  await press(link(page, 'Create event'));
  await expect(page.locator('h1')).toHaveText('Sign in');
  await type(page.getByLabel('Email address'), email);
  await type(page.getByLabel('Password'), `${PASSWORD}\n`);

  await type(page.getByLabel('Title'), 'Typed in');
  // The same day whichever of day and month the browser asks for first.
  await type(page.getByLabel('Start date'), '05052031');
  await press(button(page, 'Publish event'));
  await expect(page.getByText('Monday, 5 May 2031')).toBeVisible();

  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await press(button(page, 'Copy'));
  await expect(button(page, 'Copied')).toBeFocused();
  const address = await page.evaluate(() => navigator.clipboard.readText());
  expect(address).toContain(`${site.url}/events/typed-in`);

  await site.visitor().register(address.split('/').at(-1), { name: 'Ticket Holder' });
  await press(link(page, 'Door'));
  await type(page.getByLabel('Find by name'), 'hold');
  await press(button(page, 'Check in'), 'Space');
  await expect(page.getByText('1 of 1 checked in')).toBeVisible();
  await expect(page.getByRole('listitem').getByRole('button', { name: 'Undo' })).toBeFocused();
});

test('an organiser imports a list', async ({ page, site }) => {
  await signInAs(page, await site.organiser());
  await visit(page, '/dashboard');
  await press(link(page, 'Import'));

  const choosing = page.waitForEvent('filechooser');
  await press(page.getByLabel('Choose a file'), 'Space');
  const buffer = Buffer.from(`Title,Date\nListed by keys,${inDays(20)}`);
  await (await choosing).setFiles({ name: 'list.csv', mimeType: 'text/csv', buffer });

  await press(button(page, 'Import 1 event'));
  await press(link(page, 'See your events'));
  await expect(link(page, 'Listed by keys')).toBeVisible();
});

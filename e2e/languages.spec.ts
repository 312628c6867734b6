import { expect, expectAccessible, test, visit } from './support/fixtures';

test.skip(({ mongodb }) => Boolean(mongodb), 'Messages do not depend on the database');
// A browser in another language would also download the offer to switch.
test.use({ locale: 'de-DE' });

for (const path of ['/contact', '/no-such-page', '/events/stargazing-night']) {
  test(`${path} downloads its own messages, in one language`, async ({ page }) => {
    const bodies = [];
    page.on('response', (response) => {
      if (['document', 'script'].includes(response.request().resourceType()))
        bodies.push(response.text());
    });
    await visit(page, `/de${path}`);
    const downloaded = (await Promise.all(bodies)).join();

    expect(downloaded).toContain('Zum Inhalt springen');
    expect(downloaded).not.toMatch(/Skip to content|Zu viele Anfragen/);
  });
}

test('a link leads to a page without props, and the footer to the other language', async ({
  page,
}) => {
  await visit(page, '/de/events');
  await page.getByRole('link', { name: 'Kontakt' }).click();
  await expect(page.getByLabel('E-Mail-Adresse')).toBeVisible();
  await expect(page).toHaveURL('/de/contact');
  await page.getByText('Sprache: Deutsch').click();
  await page.getByRole('link', { name: 'English' }).click();
  await expect(page.getByLabel('Email address')).toBeVisible();
});

test('the language menu works by keyboard, and fits a small phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await visit(page, '/de/search?q=jazz');
  const menu = page.getByText('Sprache: Deutsch');
  const french = page.getByRole('link', { name: 'Français' });

  await menu.press('Enter');
  await expect(french).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Escape');
  await expect(french).toBeHidden();
  await expect(menu).toBeFocused();

  await page.keyboard.press('Enter');
  await french.press('Enter');
  await expect(page).toHaveURL('/fr/search?q=jazz');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Recherche');
});

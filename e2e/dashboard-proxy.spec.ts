import { expect, test, visit } from './support/fixtures';

test('the proxy sends a stranger to sign in before any page is looked for', async ({ site }) => {
  const { status, headers } = await site.visitor().get('/de/dashboard/no-such-page?a=1');
  expect([status, headers.get('location')]).toEqual([
    307,
    '/de/signin?next=%2Fdashboard%2Fno-such-page%3Fa%3D1',
  ]);
});

test('a cookie gets past the proxy, but only a session gets past the page', async ({ site }) => {
  const stranger = site.visitor();
  stranger.cookies.set('next-auth.session-token', 'invented');
  expect((await stranger.get('/dashboard/no-such-page')).status).toBe(404);
  expect((await stranger.get('/dashboard')).headers.get('location')).toBe(
    '/signin?next=%2Fdashboard',
  );
  expect((await (await site.organiser()).get('/dashboard')).status).toBe(200);
});

test('a client-side transition to the dashboard ends at the sign-in page', async ({ page }) => {
  await visit(page, '/de/events');
  await page.getByRole('banner').getByRole('link', { name: 'Event erstellen' }).click();
  await expect(page).toHaveURL('/de/signin?next=%2Fdashboard%2Fnew');
  await expect(page.locator('input[type=password]')).toBeVisible();
});

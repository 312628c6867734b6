import { newAddress } from '@/test/support/client';
import { linkIn } from '@/test/support/smtp';
import { expect, expectAccessible, signInAs, test, visit } from './support/fixtures';

test('a forgotten password is reset through the mailed link, once', async ({
  page,
  smtp,
  startSite,
}) => {
  const site = await startSite({ SMTP_URL: smtp.url });
  const { email } = await site.organiser();
  await visit(page, `${site.url}/signin`);
  await page.getByRole('link', { name: 'Forgot it?' }).click();
  await expect(page.locator('h1')).toHaveText('Reset your password');
  await page.getByLabel('Email address').fill(email);
  await page.getByRole('button', { name: 'Send the link' }).click();
  await expect(page.locator('h1')).toHaveText('Check your inbox');
  await expect.poll(() => smtp.to(email)).toHaveLength(2);

  const link = site.url + linkIn(smtp.to(email)[1]);
  await visit(page, link);
  await page.getByLabel('New password').fill('something memorable');
  await page.getByRole('button', { name: 'Save password' }).click();
  await page.getByLabel('Email address').fill(email);
  await page.getByLabel('Password').fill('something memorable');
  await page.getByRole('button', { name: 'Sign in' }).click();
  await expect(page.locator('h1')).toHaveText('Your events');
  await visit(page, link);
  await expect(page.locator('h1')).toHaveText('This link no longer works');
});

test('an edited profile is on the organiser’s page', async ({ page, site }) => {
  const organiser = await site.organiser('Before');
  await organiser.createEvent();
  await signInAs(page, organiser);
  await visit(page, '/dashboard/account');
  await page.getByRole('heading', { name: 'Public profile' }).click();
  await page.getByLabel('Name', { exact: true }).fill('After');
  await page.getByLabel('About you').fill('We meet on Fridays.');
  await page.getByRole('button', { name: 'Save profile' }).click();
  await expect(page.getByText('Your profile is saved.')).toBeVisible();
  await expectAccessible(page);
  await visit(page, '/organisers/before');
  await expect(page.locator('main')).toContainText('AfterWe meet on Fridays.');
});

test('the link from the first start makes an administrator, who sets the site up', async ({
  page,
  startSite,
}) => {
  const site = await startSite({ TURNOUT_DEMO: 'on' });
  await site
    .visitor()
    .post('/api/contact', { name: 'Writer', email: newAddress(), message: 'Nice site' });
  await signInAs(page, await site.organiser());
  await visit(page, site.output.match(/http\S+\/invitations\/\S+/)[0]);
  await page.getByRole('button', { name: 'Accept as Test Organiser' }).click();

  await page.getByLabel('Name of the site').fill('Harbour Events');
  await page.getByLabel('Name of the site').press('Enter');
  await expect(page.getByRole('banner')).toContainText('Harbour Events');
  const tabs = page.getByRole('navigation', { name: 'Administration' });
  for (const [tab, text] of [
    ['Events', 'Stop featuring'],
    ['Comments', 'Demo visitor'],
    ['Accounts', 'Harbour Events Demo'],
    ['Messages', 'Nice site'],
    ['Site', 'Demo events'],
  ]) {
    await tabs.getByRole('link', { name: tab }).click();
    await expect(page.locator('main')).toContainText(text);
  }
  await page.getByText('Remove the demo events').click();
  await page.getByRole('button', { name: 'Yes, remove them' }).click();
  await expect(page.getByRole('heading', { name: 'Demo events' })).toBeHidden();

  expect((await site.visitor().get('/')).text).toMatch(
    /· Harbour Events<\/title>.*No upcoming events/s,
  );
  await visit(page, `${site.url}/contact`);
  await expect(page).toHaveTitle('Contact · Harbour Events');
  expect(site.run('admin').stdout).toMatch(/\/invitations\/[\w-]{32}\n$/);
});

import sharp from 'sharp';
import { newAddress } from '@/test/support/client';
import { linkIn } from '@/test/support/smtp';
import { expect, signInAs, test, visit } from './support/fixtures';

test('a new organiser’s message waits for trust, and its reader opts out without JavaScript', async ({
  page,
  browser,
  smtp,
  startSite,
}) => {
  const site = await startSite({ SMTP_URL: smtp.url });
  const [administrator, organiser] = [
    await site.administrator('Administrator'),
    await site.organiser('Newcomer'),
  ];
  const { slug } = await organiser.createEvent();
  const email = newAddress();
  await site.visitor().register(slug, { email });
  await site.visitor().post(`/api/events/${slug}/comments`, { name: 'Pat', email, text: 'Hello' });

  await signInAs(page, organiser);
  await visit(page, `${site.url}/dashboard/events/${slug}/mail`);
  await page.getByLabel('Subject').fill('Coats');
  await page.getByLabel('Message', { exact: true }).fill('It will be **cold**.');
  await page.getByRole('link', { name: 'Comments 1' }).click();
  await expect(page.getByRole('link', { name: 'Comments', exact: true })).toBeVisible();
  await page.getByRole('link', { name: 'Mail', exact: true }).click();
  await page.getByRole('button', { name: 'Preview' }).click();
  await expect(page.locator('form strong')).toHaveText('cold');
  await page.getByRole('button', { name: 'Send', exact: true }).click();
  await expect(page.getByText('1 mail waits until you have verified')).toBeVisible();
  await expect(page.getByLabel('Subject')).toBeEmpty();

  await signInAs(page, administrator);
  await visit(page, `${site.url}/dashboard/admin/accounts?q=newcomer`);
  await page.getByRole('button', { name: 'Trust' }).click();
  await expect.poll(() => smtp.to(email).at(-1).subject).toBe('Coats');

  const reader = await browser.newPage({ javaScriptEnabled: false });
  await reader.goto(site.url + linkIn(smtp.to(email).at(-1)));
  await reader.getByRole('button', { name: 'Stop the messages' }).click();
  await expect(reader.getByRole('heading', { name: 'The messages have stopped' })).toBeVisible();
  await reader.close();
});

test('a suspension takes the page down, and the resized copies of its cover', async ({
  startSite,
}) => {
  const site = await startSite();
  const [administrator, organiser] = [
    await site.administrator('Administrator'),
    await site.organiser('Dubious'),
  ];
  const create = { width: 800, height: 400, channels: 3, background: 'red' } as const;
  const { id } = (await organiser.post('/api/uploads', await sharp({ create }).png().toBuffer()))
    .json.upload;
  const { slug } = await organiser.createEvent({ cover: { id } });
  const paths = [`/api/uploads/${id}`, `/covers/${slug}.jpg`].map(
    (source) => `/_next/image?url=${encodeURIComponent(source)}&w=640&q=75`,
  );
  const served = () =>
    Promise.all(
      [`/events/${slug}`, ...paths].map(async (path) => (await fetch(site.url + path)).ok),
    );
  expect(await served()).toEqual([true, true, true]);

  const { text } = await administrator.get('/dashboard/admin/accounts?q=dubious');
  await administrator.patch(text.match(/\/api\/admin\/accounts\/\w+/)[0], { suspended: true });
  await expect.poll(served).toEqual([false, false, false]);
});

test('a wrong SMTP password is reported at start, and the site runs', async ({
  smtp,
  startSite,
}) => {
  const site = await startSite({ SMTP_URL: smtp.url.replace('//', '//site:mistyped@') });
  await expect.poll(() => site.output).toMatch(/Could not log in to the mail server.*535/);
  expect(site.output).not.toContain('mistyped');
});

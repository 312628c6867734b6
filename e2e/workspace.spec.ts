import sharp from 'sharp';
import { newAddress, PASSWORD } from '@/test/support/client';
import { expect, expectAccessible, signInAs, test, visit } from './support/fixtures';

let organiser;
test.beforeEach(async ({ page, site }) => signInAs(page, (organiser = await site.organiser())));

test('a series is previewed, published, and changed from one date on', async ({ page }) => {
  await visit(page, '/dashboard/new');
  await page.getByLabel('Title').fill('First Tuesday club');
  await page.getByLabel('Start date').fill('2031-03-04');
  await page.getByText('· Does not repeat').click();
  await page.getByLabel('Repeats').selectOption({ label: 'Monthly on the first Tuesday' });
  await page.getByLabel('Number of dates', { exact: true }).fill('3');
  await expect(page.getByRole('list', { name: 'Dates' }).getByRole('listitem')).toHaveText([
    'Tue 4 Mar 2031',
    'Tue 1 Apr 2031',
    'Tue 6 May 2031',
  ]);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Publish event' }).click();
  await page.getByRole('link', { name: 'View page' }).click();
  await page.getByRole('link', { name: '1 Apr 2031' }).click();
  await expect(page.getByText('18:00 CEST')).toBeVisible();

  await visit(page, '/dashboard/events/first-tuesday-club-2031-04-01/edit');
  await page.getByLabel('Start time').fill('19:30');
  await page.getByLabel('Apply to').selectOption('following');
  await page.getByRole('button', { name: 'Save changes' }).click();
  await expect(page.getByText('Your event is live')).toBeVisible();
  const dates = await organiser.all('/api/events?q=tuesday+club', 'events');
  expect(dates.map(({ start }) => start)).toEqual([
    '2031-03-04T18:00',
    '2031-04-01T19:30',
    '2031-05-06T19:30',
  ]);
});

test('a dropped image becomes the cover, and a wrong file is refused with the reason', async ({
  page,
  site,
}) => {
  const { slug } = await organiser.createEvent();
  await visit(page, `/dashboard/events/${slug}/edit`);
  await page.locator('[type=file]').setInputFiles({
    name: 'notes.png',
    mimeType: 'image/png',
    buffer: Buffer.from('not an image'),
  });
  await expect(page.getByText('This file is not a JPEG, PNG, WebP or AVIF image.')).toBeVisible();

  const png = await sharp({ create: { width: 900, height: 500, channels: 3, background: '#2a6' } })
    .png()
    .toBuffer();
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'lawn.png', { type: 'image/png' }));
      return transfer;
    },
    [...png],
  );
  await page.getByText('Or drop one here').dispatchEvent('drop', { dataTransfer });
  await page.getByLabel('What the image shows').fill('A green lawn');
  await page.getByRole('button', { name: 'Save changes' }).click();
  await page.getByRole('link', { name: 'View page' }).click();

  const cover = page.getByRole('img', { name: 'A green lawn' });
  await expect(cover).toHaveAttribute('srcset', /_next\/image/);
  await expect(cover).toHaveAttribute('style', /data:image\/webp/);
  await expect.poll(() => cover.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  const social = await page.locator('meta[property="og:image"]').getAttribute('content');
  expect((await site.visitor().get(social.replace(site.url, ''))).headers.get('content-type')).toBe(
    'image/jpeg',
  );
});

test('what was typed outlives a reload and an expired session', async ({ page }) => {
  await visit(page, '/dashboard/new');
  await page.getByLabel('Title').fill('Worth keeping');
  await page.getByLabel('Start date').fill('2031-05-01');
  await page.getByLabel('Description').fill('Some **bold** words');
  await page.reload();
  await page.getByRole('button', { name: 'Show preview' }).click();
  await expect(page.locator('form strong')).toHaveText('bold');

  await page.context().clearCookies();
  await page.getByRole('button', { name: 'Publish event' }).click();
  await page.getByRole('link', { name: 'Sign in again' }).click();
  await page.getByLabel('Email address').fill(organiser.email);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByRole('button', { name: 'Publish event' }).click();
  await expect(page.locator('h1')).toHaveText('Worth keeping');

  await page.getByRole('link', { name: 'Duplicate' }).click();
  await expect(page.getByLabel('Description')).toHaveValue('Some **bold** words');
  await visit(page, '/dashboard/new');
  await expect(page.getByLabel('Title')).toHaveValue('');
});

test('the second of two editors is told, and neither loses anything', async ({ page }) => {
  const { slug } = await organiser.createEvent();
  await visit(page, `/dashboard/events/${slug}/edit`);
  await page.getByLabel('Title').fill('My title');
  await organiser.patch(`/api/events/${slug}`, { title: 'Their title', location: 'Their place' });
  await page.getByRole('button', { name: 'Save changes' }).click();

  await expect(page.getByText('Someone else saved this event')).toBeVisible();
  await expect(page.getByRole('listitem')).toHaveText('TitleTheir title');
  await page.getByRole('button', { name: 'Save changes' }).click();
  await expect(page.locator('h1')).toHaveText('My title');
  expect((await organiser.get(`/api/events/${slug}`)).json.event.location).toBe('Their place');
});

test('a draft has a private preview, and deleting with attendees offers to cancel', async ({
  page,
  site,
}) => {
  const { slug } = await organiser.createEvent({ status: 'draft', summary: 'Not yet public' });
  await visit(page, `/dashboard/events/${slug}`);
  await page.getByRole('link', { name: 'Preview' }).click();
  await expect(page.getByText('Not yet public')).toBeVisible();
  expect((await site.visitor().get(`/dashboard/events/${slug}/preview`)).status).toBe(307);

  await page.getByRole('link', { name: 'Back to the event' }).click();
  await page.getByRole('button', { name: 'Publish' }).click();
  await expect(page.getByText('Your event is live')).toBeVisible();
  await Promise.all([site.visitor().register(slug), site.visitor().register(slug)]);
  await visit(page, `/dashboard/events/${slug}`);
  await page.getByText('Cancel, unpublish or delete').click();
  await page.getByText('Delete event').click();
  await expect(page.getByText('2 people have registered')).toBeVisible();
  await page.getByRole('button', { name: 'Cancel it instead' }).click();
  await page.getByRole('button', { name: 'Yes, cancel the event' }).click();
  await expect(page.getByText('This event is cancelled')).toBeVisible();
});

test('a held comment is approved and answered with the organiser’s badge', async ({
  page,
  site,
}) => {
  const { slug } = await organiser.createEvent({ comments: 'held' });
  await site.visitor().post(`/api/events/${slug}/comments`, {
    name: 'Asker',
    email: newAddress(),
    text: 'Is it step-free?',
  });
  await visit(page, `/dashboard/events/${slug}/comments`);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Approve' }).click();
  await expect(page.getByRole('button', { name: 'Hide' })).toBeVisible();

  await visit(page, `/events/${slug}`);
  const thread = page.locator('#comments li').first();
  await thread.getByRole('link', { name: 'Reply' }).click();
  await thread.getByLabel('Your reply').fill('It is.');
  await thread.getByLabel('Name').fill('Host');
  await thread.getByLabel('Email address').fill(organiser.email);
  await thread.getByRole('button', { name: 'Post comment' }).click();
  await expect(thread.locator('li[id]')).toContainText(/HostOrganiser.*It is\./);
  await expectAccessible(page);
});

test('invited door staff sign up through the link, and see only the door', async ({ page }) => {
  const { slug } = await organiser.createEvent({ title: 'Staffed' });
  await visit(page, `/dashboard/events/${slug}/team`);
  await page.getByLabel('Email address').fill(newAddress());
  await page.getByLabel('Role').selectOption('door');
  await page.getByRole('button', { name: 'Send invitation' }).click();
  const link = await page.getByLabel('Invitation link').inputValue();
  await expectAccessible(page);

  await page.context().clearCookies();
  await visit(page, link);
  await page.getByLabel('Name').fill('Door Person');
  await page.getByLabel('Email address').fill(newAddress());
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Create account' }).click();
  await page.getByRole('link', { name: 'Staffed' }).click();
  await expect(page.getByRole('navigation', { name: 'This event' })).toHaveText('Door');
});

import { expect, expectAccessible, signInAs, test, visit } from './support/fixtures';

test('a draft is published under its final title, and later links lead to the newest', async ({
  page,
  site,
}) => {
  const organiser = await site.organiser();
  await signInAs(page, organiser);
  const { slug } = await organiser.createEvent({
    title: 'Untitled plan',
    status: 'draft',
    start: '2031-05-10T18:00',
    registrationCloses: '2031-05-09T12:00',
  });
  await organiser.patch(`/api/events/${slug}`, { title: 'Lantern walk' });
  await visit(page, `/dashboard/events/${slug}`);
  await expect(page.getByLabel('Link')).toHaveValue('lantern-walk');
  await page.getByRole('button', { name: 'Publish' }).click();
  await expect(page.getByLabel('Link')).toHaveValue(`${site.url}/events/lantern-walk`);
  await site.visitor().register('lantern-walk');
  const leadsTo = async (path) => (await site.visitor().get(path)).headers.get('location');
  expect(await leadsTo(`/de/events/${slug}`)).toBe('/de/events/lantern-walk');
  expect(await leadsTo('/events/lantern-walk')).toBeNull();

  await page.getByRole('link', { name: 'Edit' }).click();
  await page.getByLabel('Start date').fill('2031-05-17');
  await page.getByRole('heading', { name: 'More details' }).click();
  await page.getByLabel('Link', { exact: true }).fill('Lanterns 2031');
  await expect(page.getByText(/1 person should hear of it.*close on 16 May 2031/)).toBeVisible();
  await page.getByRole('button', { name: 'Save changes' }).click();
  await expect(page.getByText('Your changes are saved.')).toBeVisible();
  expect(await leadsTo(`/de/events/${slug}`)).toBe('/de/events/lanterns-2031');
  expect(await leadsTo('/events/lantern-walk')).toBe('/events/lanterns-2031');

  // A browser that has followed the redirect must not keep it, or going back would be a loop.
  await visit(page, '/events/lantern-walk');
  await organiser.patch('/api/events/lanterns-2031', { slug: 'lantern-walk' });
  await visit(page, '/events/lanterns-2031');
  await expect(page).toHaveURL('/events/lantern-walk');
});

test('a series moves to another Thursday and ends sooner, after a preview', async ({
  page,
  site,
}) => {
  const organiser = await site.organiser();
  await signInAs(page, organiser);
  const repeat = 'FREQ=MONTHLY;BYDAY=2TH;COUNT=3';
  await organiser.createEvent({ title: 'Repair evening', start: '2031-03-13T19:00', repeat });
  await site.visitor().register('repair-evening-2031-05-08');
  await organiser.patch('/api/events/repair-evening-2031-03-13', { location: 'Workshop' });

  await visit(page, '/dashboard');
  await page.getByRole('link', { name: 'Repair evening' }).click();
  await page.getByRole('link', { name: 'Edit' }).click();
  await expect(page.getByLabel('Title')).toBeVisible();
  await page.getByLabel('Apply to').selectOption('following');
  await page.getByRole('button', { name: 'Save changes' }).click();
  await expect(page.getByRole('alert').first()).toContainText('You have changed nothing');
  await page.getByLabel(/different about this one: Place/).check();
  await page.getByRole('button', { name: 'Save changes' }).click();
  await expect(page.getByText('Your changes to 2 dates are saved.')).toBeVisible();

  await page.getByRole('link', { name: 'Dates' }).click();
  await page.getByText('Change, extend or end the series').click();
  await page.getByLabel('On the').selectOption('3');
  await page.getByLabel('Number of dates').fill('2');
  await expect(page.getByRole('list', { name: 'What happens' }).getByRole('listitem')).toHaveText([
    /Moves.*13 Mar.*20 Mar/,
    /Moves.*10 Apr.*17 Apr/,
    /Cancelled.*8 May.*1 registration/,
  ]);
  await expectAccessible(page);
  await page.getByLabel('Cancel the date that people have registered for').check();
  await page.getByRole('button', { name: 'Save the pattern' }).click();
  await expect(page.getByText('Your changes to 3 dates are saved.')).toBeVisible();

  await page.getByRole('link', { name: 'View page' }).click();
  await page.getByRole('link', { name: 'All dates' }).click();
  await expect(page.getByText('Every month on the third Thursday')).toBeVisible();
  await expect(
    page.getByRole('main').getByRole('listitem').filter({ hasText: 'Workshop' }),
  ).toHaveText([/20 March/, /17 April/, /8 May.*Cancelled/]);
  const feed = await site.visitor().get(`${new URL(page.url()).pathname}.ics`);
  expect(feed.text.match(/BEGIN:VEVENT/g)).toHaveLength(3);
});

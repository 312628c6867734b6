import { inDays } from '@/test/support/client';
import { expect, signInAs, visit } from './support/fixtures';
import { linkTo, test, verifiedOrganiser } from './support/mailing-site';

test('a monthly meetup fills up, changes, takes place and brings its people back', async ({
  page,
  mailing,
}) => {
  const { site, mailTo } = mailing;
  const organiser = await verifiedOrganiser(mailing, 'Mia');
  const tab = (name) => page.getByRole('link', { name, exact: true }).click();
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const [first, second, third] = ['03-13', '04-10', '05-08'].map((day) => `rust-night-2031-${day}`);
  const manage = (slug) => visit(page, `${site.url}/dashboard/events/${slug}`);

  await signInAs(page, organiser);
  await visit(page, `${site.url}/dashboard/new`);
  await page.getByLabel('Title').fill('Rust night');
  await page.getByLabel('Start date').fill('2031-03-13');
  await page.getByText('· Does not repeat').click();
  await page.getByLabel('Repeats').selectOption({ label: 'Monthly on the second Thursday' });
  await page.getByLabel('Number of dates').fill('3');
  await page.getByLabel(/^Place/).fill('Library');
  await page.getByLabel(/^Seats/).fill('2');
  await press('Publish event');
  await expect(page.getByText('Your event is live')).toBeVisible();

  for (const name of ['Ada', 'Bo', 'Cy'])
    await site.visitor().register(first, { name, email: `${name.toLowerCase()}@example.org` });
  await site.visitor().register(third, { email: 'dee@example.org' });
  await mailTo('cy@example.org', 'You’re on the waitlist');
  await manage(first);

  await tab('Edit');
  await page.getByLabel(/^Place/).fill('Town hall');
  await page.getByLabel('Apply to').selectOption('following');
  await press('Save changes');
  await mailTo('dee@example.org', 'New place: Town hall');

  await tab('See the whole series');
  await page.getByText('Change, extend or end the series').click();
  await page.getByLabel('On the').selectOption('3');
  await expect(page.getByRole('list', { name: 'What happens' })).toContainText('20 Mar');
  await press('Save the pattern');
  await mailTo('ada@example.org', '20 March 2031');

  await manage(third);
  await page.getByText('Cancel, unpublish or delete').click();
  await page.getByText('Cancel event', { exact: true }).click();
  await press('Yes, cancel the event');
  await mailTo('dee@example.org', 'Cancelled');

  await manage(first);
  await tab('Door');
  await page.getByLabel('Find by name').fill('Ada');
  await press('Check in');
  await expect(page.getByText('1 of 2 checked in')).toBeVisible();

  // The evening passes.
  await organiser.patch(`/api/events/${first}`, { start: `${inDays(-3)}T18:00` });
  await manage(first);
  await press('Ask for feedback');
  await expect(page.getByText('Attendees are asked by email.')).toBeVisible();
  await visit(page, linkTo('feedback', await mailTo('ada@example.org', 'How was')));
  await page.getByLabel('4 stars').check({ force: true });
  await press('Send feedback');
  await expect(page.getByRole('heading', { name: 'Thank you' })).toBeVisible();
  await manage(first);
  await expect(page.getByText('from 1 rating')).toBeVisible();

  await page.getByRole('link', { name: 'Invite its guests to the next date' }).click();
  await expect(page).toHaveURL(new RegExp(second));
  await press('Those who came');
  await press('Send invitations');
  await expect(page.getByText('1 person invited.')).toBeVisible();
  await visit(page, linkTo('rsvp', await mailTo('ada@example.org', 'You’re invited')));
  await press('Yes, I’m coming');
  await expect(page.getByText('Thursday, 17 April 2031')).toBeVisible();
  await expect(page).toHaveURL(/\/tickets\//);
});

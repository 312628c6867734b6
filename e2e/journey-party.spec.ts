import { expect, expectAccessible, signInAs, visit } from './support/fixtures';
import { linkTo, test, verifiedOrganiser } from './support/mailing-site';

test('a private party, by invitation, whose address only its guests see', async ({
  page,
  browser,
  mailing,
}) => {
  const { site, mailTo } = mailing;
  await signInAs(page, await verifiedOrganiser(mailing, 'Mia'));
  await visit(page, `${site.url}/dashboard/new`);
  await page.getByLabel('Title').fill('Housewarming');
  await page.getByLabel('Start date').fill('2031-05-10');
  await page.getByLabel(/^Place/).fill('Hiddenlane 5, Berlin');
  await page.getByLabel('Show the exact address only').check();
  await page.getByLabel(/^Place/).fill('Kreuzberg');
  await page.getByLabel('Invited people only').check();
  await page.getByRole('button', { name: 'Publish event' }).click();

  await expect(page.getByText('Its link alone lets nobody in.')).toBeVisible();
  const eventPage = await page.getByRole('link', { name: 'View page' }).getAttribute('href');
  await page.getByRole('link', { name: 'Invite guests' }).click();
  await page
    .getByLabel('Email addresses')
    .fill('Ada <ada@example.org>, bo@example.org\ncy@example.org, dee@example');
  await page.getByLabel('A personal note').fill('Bring a plant!');
  await page.getByRole('button', { name: 'Send invitations' }).click();
  await expect(page.getByText('3 people invited.')).toBeVisible();
  await expect(page.getByLabel('Email addresses')).toHaveValue('dee@example');

  const guest = await browser.newPage({
    javaScriptEnabled: false,
    viewport: { width: 390, height: 844 },
  });
  await guest.goto(site.url + eventPage);
  await expect(guest.getByText('by invitation only')).toBeVisible();
  expect(await guest.content()).not.toContain('Hiddenlane');

  await guest.goto(linkTo('rsvp', await mailTo('bo@example.org', 'Bring a plant!')));
  await guest.getByRole('button', { name: 'No, I can’t come' }).click();
  await expect(guest.getByRole('heading', { name: 'You’re not going' })).toBeVisible();
  expect(await guest.content()).not.toContain('Hiddenlane');

  const mail = await mailTo('ada@example.org', 'You’re invited');
  expect(mail.text.match(/\/rsvp\//g)).toHaveLength(1);
  const invitation = linkTo('rsvp', mail);
  await guest.goto(invitation);
  await guest.getByRole('button', { name: 'Yes, I’m coming' }).click();
  await expect(guest.getByText('Hiddenlane 5, Berlin')).toBeVisible();
  await mailTo('ada@example.org', 'Hiddenlane 5, Berlin');
  await guest.goto(invitation);
  await expect(guest.getByRole('heading', { name: 'You’re going' })).toBeVisible();

  await visit(page, page.url());
  await page.getByRole('button', { name: 'Remind 1 person' }).click();
  await expect(page.getByRole('list', { name: 'Guest list' }).getByRole('listitem')).toHaveText([
    /Ada.*Going/,
    /bo@.*Declined/,
    /cy@.*Unanswered.*Reminded/,
  ]);
  await expectAccessible(page);
  await mailTo('cy@example.org', 'the only reminder');
});

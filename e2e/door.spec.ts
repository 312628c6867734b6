import { expect, expectAccessible, signInAs, test, visit } from './support/fixtures';

test.use({ viewport: { width: 360, height: 740 } });

/** Makes the page's camera show a picture. */
function holdUpToCamera(page, png: Buffer) {
  return page.evaluate(async (base64) => {
    const picture = new Image();
    picture.src = `data:image/png;base64,${base64}`;
    await picture.decode();
    const canvas = Object.assign(document.createElement('canvas'), {
      width: picture.width,
      height: picture.height,
    });
    setInterval(() => canvas.getContext('2d').drawImage(picture, 0, 0), 100);
    navigator.mediaDevices.getUserMedia = async () => canvas.captureStream();
  }, png.toString('base64'));
}

test('the code on a rendered ticket is scanned at the door, once', async ({ page, site }) => {
  const organiser = await site.organiser();
  const { slug } = await organiser.createEvent();
  const { token } = (await site.visitor().register(slug, { name: 'Ticket Holder', guests: 1 })).json
    .registration;
  await page.emulateMedia({ colorScheme: 'dark' });
  await visit(page, `/tickets/${token}`);
  const ticket = await page.screenshot({ fullPage: true });

  await signInAs(page, organiser);
  await visit(page, `/dashboard/events/${slug}/door`);
  await holdUpToCamera(page, ticket);
  const viewfinder = page.getByRole('dialog');
  const verdict = page.getByRole('status').last();
  await page.getByRole('button', { name: 'Scan tickets' }).click();
  await expect(verdict).toContainText('Ticket HolderAdmit 2 people');
  await expect(viewfinder).toContainText('2 of 2 checked in');
  expect(await page.locator('video').boundingBox()).toMatchObject(page.viewportSize());

  await page.getByRole('button', { name: 'Stop the camera' }).click();
  await page.getByRole('button', { name: 'Scan tickets' }).click();
  await expect(verdict).toContainText('was already used on');
  await page.getByRole('button', { name: 'Stop the camera' }).click();
  await expectAccessible(page);

  await page.getByLabel('Find by name').fill('hold');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByText('0 of 2 checked in')).toBeVisible();
  await page.getByRole('button', { name: 'Check in' }).click();
  await expect(verdict).toContainText('Admit 2 people');

  await page.getByRole('heading', { name: 'Admit a walk-in' }).click();
  await page.getByLabel('Name', { exact: true }).fill('Walks In');
  await page.getByRole('button', { name: 'Admit', exact: true }).click();
  await expect(verdict).toContainText('Walks InAdmit 1 person');
});

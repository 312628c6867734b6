import type { Page } from '@playwright/test';
import jsQR from 'jsqr';
import sharp from 'sharp';
import { inDays, newAddress } from '@/test/support/client';
import { MailServer } from '@/test/support/smtp';
import { connectStripe, FakeStripe } from '@/test/support/stripe';
import { expect, expectAccessible, hydrated, signInAs, test, visit } from './support/fixtures';

const IBAN = 'DE89370400440532013000';
const PHONE = { width: 390, height: 844 };

async function textOfQrCode(png: Buffer) {
  const { data, info } = await sharp(png).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return jsQR(new Uint8ClampedArray(data), info.width, info.height).data;
}

async function book(page: Page, name: string, method: RegExp) {
  const email = newAddress();
  await page.getByLabel('Name', { exact: true }).first().fill(name);
  await page.getByLabel('Email address').first().fill(email);
  await page.getByRole('radio', { name: method }).check();
  await page.getByRole('button', { name: 'Book now' }).click();
  return email;
}

let smtp: MailServer, stripe: FakeStripe;
test.beforeAll(async () => {
  [smtp, stripe] = [await new MailServer().start(), await new FakeStripe().start()];
});
test.afterAll(() => Promise.all([smtp.stop(), stripe.stop()]));

test('a two-day workshop sells early-bird tickets by transfer and by card, and refunds one', async ({
  page,
  browser,
  startSite,
}) => {
  test.slow();
  const site = await startSite({ SMTP_URL: smtp.url, STRIPE_API_URL: stripe.url });
  const organiser = await site.organiser('Clay Studio');
  const account = await connectStripe(organiser, stripe);
  const button = (name: string) => page.getByRole('button', { name });
  const mailTo = (email: string) =>
    expect.poll(() =>
      smtp
        .to(email)
        .map(({ text }) => text)
        .join(),
    );

  await test.step('the organiser sets prices, and adds a bank account on the way', async () => {
    await signInAs(page, organiser);
    await visit(page, `${site.url}/dashboard/new`);
    await page.getByLabel('Title').fill('Pottery weekend');
    await page.getByText('· Does not repeat').click();
    await page.getByLabel('Time zone').selectOption('Europe/Berlin');
    await page.getByLabel('Start date').fill(inDays(30));
    await page.getByLabel('Start time').fill('10:00');
    await page.getByLabel('End date').fill(inDays(31));
    await page.getByLabel('End time').fill('16:00');
    await page.getByLabel('Seats').fill('12');
    await page.getByRole('heading', { name: 'Tickets and prices' }).click();
    await button('Set a price').click();
    await expect(page.getByText('Ways to pay')).toBeHidden();
    await page.keyboard.type('120');
    await page.getByRole('link', { name: 'Add your bank account' }).click();
    await page.getByLabel('IBAN').fill(IBAN);
    await button('Save payment details').click();
    await expect(page.getByText('Your payment details are saved.')).toBeVisible();
    await page.goBack();

    await page.getByLabel('Bank transfer').check();
    await button('Add a ticket type').click();
    const early = page.getByRole('group', { name: 'Ticket type 2' });
    await early.getByLabel('Name').fill('Early bird');
    await early.getByLabel('Price').fill('89,505');
    await early.getByText('Description and sale dates').click();
    await early.getByLabel('Description').fill('Both days, with clay and lunch');
    await early.getByLabel('Sale ends').fill(`${inDays(10)}T23:59`);
    await page.getByLabel('When attendees cancel').selectOption('Refund until 7 days before');
    await button('Add a discount code').click();
    await page.getByLabel('Code', { exact: true }).fill('friends');
    await page.getByLabel('Percent off').fill('10');
    await page.getByRole('heading', { name: 'Registration' }).click();
    await page.getByLabel('Guests per registration').fill('2');
    await button('Publish event').click();
    await expect(early.getByLabel('Price')).toHaveAccessibleDescription(/like 12.50/);
    await early.getByLabel('Price').fill('89,50');
    await expectAccessible(page);
    await button('Publish event').click();
    await expect(page.getByText('Your event is live')).toBeVisible();
  });

  const eventUrl = `${site.url}/events/pottery-weekend`;
  const tara = await browser.newPage({ viewport: PHONE, javaScriptEnabled: false });
  let reference: string, taraEmail: string;
  await test.step('one buyer, without JavaScript, is told what to transfer', async () => {
    await tara.goto(`${site.url}/events`);
    await expect(tara.getByRole('article')).toContainText('€89.50 – €120');
    await tara.goto(eventUrl);
    await tara.getByRole('radio', { name: /Early bird/ }).check();
    taraEmail = await book(tara, 'Tara Transfer', /Bank transfer/);
    await expect(tara.getByRole('heading', { name: '€89.50 to pay' })).toBeVisible();
    const code = tara.getByRole('img', { name: 'Scan with your banking app' });
    const lines = (await textOfQrCode(await code.screenshot())).split('\n');
    expect(lines.slice(5, 8)).toEqual(['Clay Studio', IBAN, 'EUR89.50']);
    reference = lines[10];
    await expect(tara.getByText(reference)).toBeVisible();
    await mailTo(taraEmail).toContain(reference);
  });

  const carl = await browser.newPage({ viewport: PHONE });
  let carlEmail: string;
  await test.step('another brings a guest and a code, and pays by card', async () => {
    await visit(carl, eventUrl);
    await carl.getByRole('radio', { name: /Early bird/ }).check();
    await carl.getByLabel('Guests').selectOption('1');
    await carl.getByText('I have a discount code').click();
    await carl.getByLabel('Discount code').fill('fiends');
    await carl.keyboard.press('Enter');
    await expect(carl.getByText('There is no such discount code')).toBeVisible();
    await carl.getByLabel('Discount code').fill('friends');
    await carl.getByRole('button', { name: 'Apply' }).click();
    await expect(carl.getByText('Total €161.10')).toBeVisible();
    await expectAccessible(carl);
    carlEmail = await book(carl, 'Carl Card', /^Card/);
    await carl.getByRole('button', { name: 'Pay', exact: true }).click();
    await expect(carl.getByRole('heading', { name: 'You’re in' })).toBeVisible();
    await carl.getByRole('link', { name: 'Receipt', exact: true }).click();
    await expect(carl.getByRole('row', { name: /Paid by card/ })).toContainText('€161.10');
    await mailTo(carlEmail).toContain('/receipt');
  });

  await test.step('the organiser finds the transfer by its reference', async () => {
    await page.getByRole('link', { name: 'Attendees', exact: true }).click();
    await expect(page.getByRole('list', { name: 'Registrations' })).toContainText('Carl');
    await page.getByLabel('Name, address or reference').fill(reference);
    await expect(page.getByText('Carl Card', { exact: true })).toBeHidden();
    await button('Mark paid').click();
    await expect(page.getByText('Paid', { exact: true })).toBeVisible();
    await tara.reload();
    await expect(tara.getByRole('img', { name: 'QR code for the door' })).toBeVisible();
  });

  await test.step('the card buyer cancels in time, and the totals follow', async () => {
    await carl.getByRole('link', { name: 'Back to the ticket' }).click();
    await hydrated(carl);
    await carl.getByText('Cancel registration').click();
    await expect(carl.getByText('You get €161.10 back on your card.').first()).toBeVisible();
    await carl.getByRole('button', { name: 'Yes, cancel it' }).click();
    await expect(carl.getByText('€161.10 has been refunded.')).toBeVisible();
    expect([account.paid.length, account.balance]).toEqual([1, 0]);

    await page.getByRole('link', { name: 'Payments', exact: true }).click();
    await expect(page.getByRole('row', { name: /Early bird/ })).toHaveText(
      /1 seat\s*€250.60€161.10€89.50/,
    );
    await expectAccessible(page);
  });
});

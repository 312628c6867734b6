import { expect, test } from './support/fixtures';
import { expectNothingLost, rush } from './support/rush';

test('after SIGKILL in a rush, every acknowledged registration is there with its mail', async ({
  smtp,
  startSite,
}) => {
  const site = await startSite({ SMTP_URL: smtp.url });
  const organiser = await site.organiser();
  const event = await organiser.createEvent({ capacity: 50 });

  const acknowledged = await rush([site], event.slug, {
    after: 45,
    fault: () => site.stop('SIGKILL'),
  });
  expect(acknowledged.length).toBeLessThan(300);
  await site.start();

  await expectNothingLost(organiser, event, acknowledged);
  const withoutMail = () =>
    acknowledged.filter(({ email, token }) => !smtp.to(email)[0]?.text.includes(token));
  await expect.poll(withoutMail, { timeout: 60_000 }).toEqual([]);
});

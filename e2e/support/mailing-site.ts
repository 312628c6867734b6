import { expect, test as base } from './fixtures';
import type { Site } from './site';

interface Mailing {
  site: Site;
  /** Waits for the mail to an address whose subject or text has these words. */
  mailTo(address: string, words: string): Promise<{ text: string }>;
}

/** Adds a site of the test's own that sends through a real SMTP server. */
export const test = base.extend<{ mailing: Mailing }>({
  async mailing({ smtp, startSite }, use) {
    const site = await startSite({ SMTP_URL: smtp.url });
    async function mailTo(address, words) {
      const find = () =>
        smtp.to(address).find(({ subject, text }) => (subject + text).includes(words));
      await expect.poll(find, { timeout: 40_000 }).toBeDefined();
      return find();
    }
    await use({ site, mailTo });
  },
});

export const linkTo = (folder: string, { text }) =>
  text.match(new RegExp(`http\\S+/${folder}/[\\w-]+`))[0];

/** A new account that has opened the link in its first mail. */
export async function verifiedOrganiser({ site, mailTo }: Mailing, name: string) {
  const organiser = await site.organiser(name);
  const link = linkTo('verify', await mailTo(organiser.email, '/verify/'));
  await organiser.post(`/api/verifications/${link.split('/').at(-1)}`);
  return organiser;
}

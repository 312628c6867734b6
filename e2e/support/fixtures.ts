import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import type { Client } from '@/test/support/client';
import { MailServer } from '@/test/support/smtp';
import { Site } from './site';

interface TestFixtures {
  /** Starts another server, with an empty database and these settings, for this test alone. */
  startSite(settings?: Record<string, string>): Promise<Site>;
  /** A mail server for this test alone. A site sends to it with `SMTP_URL: smtp.url`. */
  smtp: MailServer;
}

interface WorkerFixtures {
  mongodb: string;
  /** A server with the demo events, shared by the tests of one worker. */
  site: Site;
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  mongodb: [
    async ({}, use, { project }) => {
      const uri = project.name === 'mongodb' ? process.env.E2E_MONGODB_URI : '';
      base.skip(uri === undefined, 'There is no mongod');
      await use(uri);
    },
    { scope: 'worker' },
  ],

  site: [
    async ({ mongodb }, use) => {
      const site = await new Site(mongodb, { TURNOUT_DEMO: 'on' }).start();
      await use(site);
      await site.remove();
    },
    { scope: 'worker', timeout: 120_000 },
  ],

  baseURL: ({ site }, use) => use(site.url),

  async startSite({ mongodb, browser }, use) {
    const started: Site[] = [];
    await use((settings) => {
      started.push(new Site(mongodb, settings));
      return started.at(-1).start();
    });
    // A page that is still prefetching would report the server's end as a console error.
    const pages = browser.contexts().flatMap((context) => context.pages());
    await Promise.all(pages.map((page) => page.close()));
    for (const site of started) await site.remove();
  },

  async smtp({}, use) {
    const smtp = await new MailServer().start();
    await use(smtp);
    await smtp.stop();
  },

  // Any console error fails the test: hydration errors and CSP violations show up there.
  async page({ page }, use) {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => {
      const isRefusal = /^Failed to load resource: .* status of (4\d\d|503)/.test(message.text());
      const isAsset = /\/_next\/(static|image)|\.(svg|png|ico|woff2)$/.test(message.location().url);
      if (message.type() === 'error' && (!isRefusal || isAsset)) errors.push(message.text());
    });
    await use(page);
    expect(errors).toEqual([]);
  },
});

export { expect };

export async function expectAccessible(page: Page) {
  // This takes the gradient from behind the page's text: on one, axe cannot measure contrast.
  await page.emulateMedia({ contrast: 'more' });
  // The legacy mode saves a second tab, which only frames from other origins need.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const { violations } = await axe.analyze();
  expect(
    violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(' ')}`),
  ).toEqual([]);
}

/** Waits until React has taken the page over. */
export function hydrated(page: Page) {
  return page.locator('next-route-announcer').waitFor({ state: 'attached' });
}

export async function visit(page: Page, url: string) {
  const response = await page.goto(url);
  await hydrated(page);
  return response;
}

export async function signInAs(page: Page, client: Client) {
  const cookies = [...client.cookies].map(([name, value]) => ({
    name,
    value,
    url: client.site.url,
  }));
  await page.context().addCookies(cookies);
}

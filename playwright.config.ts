import { defineConfig } from '@playwright/test';
import { compileMessages } from './lib/platform/i18n/compile';
import { chromiumPath } from './test/support/chromium';

compileMessages();

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/global-setup.ts',
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    locale: 'en-GB',
    timezoneId: 'Europe/Berlin',
    launchOptions: { executablePath: chromiumPath(), args: ['--disable-background-networking'] },
  },
  projects: [{ name: 'embedded' }, { name: 'mongodb' }],
});

import { existsSync } from 'node:fs';
import path from 'node:path';
import { defineConfig } from '@playwright/test';

/** CHROMIUM_BINARY, or a Chromium on the PATH. Without either, Playwright looks for its own. */
function chromium(): string | undefined {
  const candidates = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) =>
      ['chromium', 'chromium-browser', 'google-chrome'].map((name) => path.join(folder, name)),
    );
  return process.env.CHROMIUM_BINARY || candidates.find((file) => existsSync(file));
}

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
    launchOptions: { executablePath: chromium(), args: ['--disable-background-networking'] },
  },
  projects: [{ name: 'embedded' }, { name: 'mongodb' }],
});

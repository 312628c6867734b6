import { spawnSync } from 'node:child_process';
import type { Page } from '@playwright/test';

export const report = (...options: string[]) =>
  spawnSync('npm', ['run', '-s', 'report', '--', ...options], { encoding: 'utf8' });

/** The bytes of JavaScript that came over the network for a page, by the browser's own count. */
export async function loadedJs(page: Page, url: string): Promise<number> {
  // The report counts in gzip, which every server can send.
  await page.setExtraHTTPHeaders({ 'Accept-Encoding': 'gzip' });
  await page.goto(url, { waitUntil: 'networkidle' });
  return page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .filter(({ name }) => new URL(name).pathname.endsWith('.js'))
      .reduce((sum, entry) => sum + entry.encodedBodySize, 0),
  );
}

/** The paths of the scripts that a page fetched, without their query. */
export const loadedScripts = (page: Page) =>
  page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .map(({ name }) => decodeURIComponent(new URL(name).pathname))
      .filter((path) => path.endsWith('.js')),
  );

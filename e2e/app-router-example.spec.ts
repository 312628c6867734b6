import { execFileSync, spawn } from 'node:child_process';
import { freePort } from '@/test/support/free-port';
import { expect, test } from './support/fixtures';
import { loadedJs, report } from './support/report';

const next = require.resolve('next/dist/bin/next');
const inExample = { cwd: 'examples/app-router' };

test('the App Router example caches by tag, streams, and has rows in the report', async ({
  page,
  request,
}, { project }) => {
  test.skip(project.name === 'mongodb', 'The example has no database');
  test.slow();
  execFileSync(process.execPath, [next, 'build'], inExample);
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const server = spawn(
    process.execPath,
    [next, 'start', '-H', '127.0.0.1', '-p', `${port}`],
    inExample,
  );
  try {
    await expect(() => request.get(url)).toPass();
    const { routes } = JSON.parse(report('--json', '--app-router').stdout);
    const [cached, streamed] = routes.filter(({ route }) => route.startsWith('app:'));
    expect([cached.strategy, streamed.strategy]).toEqual(['isr', 'ppr']);
    expect(Math.abs(cached.firstLoadJs / (await loadedJs(page, url)) - 1)).toBeLessThan(0.02);

    const list = page.locator('[data-version]');
    const renderedAt = await list.getAttribute('data-rendered-at');
    await page.reload();
    await expect(list).toHaveAttribute('data-rendered-at', renderedAt);
    await page.getByRole('button', { name: 'Change the data' }).click();
    await expect(list).toHaveAttribute('data-version', '2');

    const html = await (await request.get(`${url}/streamed`)).text();
    expect(html).toMatch(/Loading the list.*data-version="2"/s);
  } finally {
    server.kill();
  }
});

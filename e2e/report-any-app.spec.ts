import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { builtApp, nextApps } from './support/next-apps';
import { loadedJs, loadedScripts } from './support/report';

const report = (...options: string[]) =>
  spawnSync(process.execPath, ['cli/turnout.js', 'report', ...options], { encoding: 'utf8' });
const json = (...options: string[]) => JSON.parse(report('--json', ...options).stdout);
const rows = (...options: string[]) =>
  Object.fromEntries(json(...options).routes.map((row) => [row.route, row]));

test.beforeEach(({}, { project }) => {
  test.skip(project.name === 'mongodb', 'These apps have no database');
  test.slow();
});

function expectedStrategies({ i18n }) {
  const languages = i18n?.locales.length ?? 1;
  return {
    '/': ['static', null, null, languages],
    '/client/[id]': ['static', null, null, languages],
    '/ssg': ['ssg', null, false, languages],
    '/isr': ['isr', null, 30, languages],
    '/missing': ['isr', null, 40, 0],
    '/posts/[id]': ['isr', 'blocking', 20, 2],
    '/shell/[id]': ['ssg', true, false, 1],
    '/fixed/[id]': ['ssg', false, false, 1],
    '/unbuilt/[id]': ['ssg', 'blocking', null, 0],
    '/ssr': ['ssr', null, null, 0],
    '/initial': ['ssr', null, null, 0],
    '/edge': ['ssr', null, null, 0],
    '/api/hello': ['api', null, null, 0],
    '/api/edge': ['api', null, null, 0],
    ...(!i18n && {
      'app:/about': ['static', null, false, 1],
      'app:/shop': ['isr', null, 60, 1],
      'app:/shop/[id]': ['ssg', 'blocking', false, 2],
      'app:/account': ['ssr', null, null, 0],
      'app:/feed': ['api', null, null, 0],
    }),
  };
}

for (const [name, { config }] of Object.entries(nextApps)) {
  test(`Next ${name}: the report knows each strategy, and what Chromium loads`, async ({
    page,
  }) => {
    const app = builtApp(name);
    const built = rows(app.dir);
    const strategies = Object.values(built).map((row) => [
      row.route,
      [row.strategy, row.fallback, row.revalidate, row.builtAhead],
    ]);
    expect(Object.fromEntries(strategies)).toEqual(expectedStrategies(config));
    expect(built['/unbuilt/[id]'].unknown).toEqual(['revalidate']);
    expect([built['/'].html > 0, built['/ssr'].html]).toEqual([true, null]);

    const { url, stop } = await app.start();
    try {
      await expect(() => fetch(url)).toPass();
      // The app keeps what it has generated, so each run needs ids of its own.
      const id = Date.now();
      const live = rows(app.dir, '--url', url, '--path', `/unbuilt/${id}`, `/shell/${id}`);
      const base = config.basePath ?? '';
      expect(live['/ssr'].measured).toMatchObject({
        path: `${base}/ssr`,
        status: 200,
        cache: null,
      });
      expect(live['/unbuilt/[id]'].measured).toMatchObject({ status: 200, cache: 'HIT' });
      expect(live['/shell/[id]'].measured).toMatchObject({ status: 200, cache: 'HIT' });
      expect(live['/missing'].measured).toMatchObject({ status: 404, html: null });
      expect(live['/ssg'].measured).toMatchObject({
        html: expect.closeTo(built['/ssg'].html, -1.3),
      });
      expect(live['/ssr'].html).toBeGreaterThan(0);
      expect(live['/api/hello'].measured).toBeUndefined();

      const visited = ['/', '/isr', '/ssr', '/posts/[id]', 'app:/shop', 'app:/account'];
      for (const route of visited.filter((route) => built[route]?.firstLoadJs)) {
        const loaded = await loadedJs(page, url + live[route].measured.path);
        expect(Math.abs(built[route].firstLoadJs / loaded - 1), route).toBeLessThan(0.02);
        const listed = json(app.dir, '--chunks', route).chunks.map(
          ({ file }) => `${base}/_next/${file}`,
        );
        expect(new Set(await loadedScripts(page)), route).toEqual(
          new Set(listed.filter((file) => file.endsWith('.js'))),
        );
      }
    } finally {
      stop();
    }
  });
}

test('the sizes agree with the table of Next 15', () => {
  const { dir, output } = builtApp('15-webpack');
  const printed = [...output.matchAll(/^[┌├└] [○●ƒ] (\/\S*).*? (\d+) B +(\d+) kB/gm)];
  const compared = ['/', '/isr', '/ssr', '/posts/[id]', '/about', '/shop'];
  for (const route of compared) {
    const [, , own, firstLoad] = printed.find((row) => row[1] === route);
    // Next leaves out the two manifests that every page of the Pages Router loads.
    const scripts = json(dir, '--chunks', route).chunks.filter(({ file }) =>
      /(?<!Manifest)\.js$/.test(file),
    );
    const total = scripts.reduce((sum, { bytes }) => sum + bytes, 0);
    expect(Math.abs(total / 1000 - firstLoad), route).toBeLessThan(1);
    if (route === '/isr')
      expect(scripts.filter(({ sharedWith }) => sharedWith.length === 0)).toMatchObject([
        { bytes: expect.closeTo(Number(own), -1) },
      ]);
  }
  expect(rows(dir)['app:/account']).toMatchObject({
    firstLoadJs: null,
    unknown: ['firstLoadJs', 'css'],
  });
});

test('any app gets filters, groups, a comparison and a budget', ({}, info) => {
  const { dir } = builtApp('16-turbopack');
  expect(Object.keys(rows(dir, '--area', 'shop', '--strategy', 'isr,ssr'))).toEqual(['app:/shop']);
  expect(report(dir, '--markdown', '--group', 'area').stdout.match(/^### .*/gm)).toEqual([
    '### / (15)',
    '### /shop (2)',
    '### /api (2)',
  ]);
  expect(report(dir).stdout).toMatch(/\/unbuilt\/\[id\] +SSG or ISR +blocking +unknown/);

  const budget = ['--budget', info.outputPath('budget.json')];
  expect(report(dir, '--check', ...budget).stderr).toContain('--accept writes a first one');
  expect(report(dir, '--accept', ...budget).status).toBe(0);
  expect(report(dir, '--check', ...budget).status).toBe(0);
  expect(report(builtApp('14-webpack').dir, '--check', ...budget)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('app:/shop is gone.'),
  });

  const earlier = info.outputPath('earlier.json');
  writeFileSync(earlier, report('--json', builtApp('14-webpack').dir).stdout);
  expect(json(dir, '--compare', earlier, '--area', '/shop').changes).toMatchObject([
    { route: 'app:/shop', what: 'added' },
    { route: 'app:/shop/[id]', what: 'added' },
  ]);
});

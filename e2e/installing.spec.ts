import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, test, visit } from './support/fixtures';
import { Site } from './support/site';

const root = path.join(__dirname, '..');
const npm = (cwd, ...words) => promisify(execFile)('npm', words, { cwd });

const sources = {
  'its tarball': async (folder) =>
    path.join(
      folder,
      (await npm(root, 'pack', '--silent', '--pack-destination', folder)).stdout.trim(),
    ),
  // This one installs the last commit.
  'a git URL': async () => `git+${pathToFileURL(root)}`,
};

for (const [name, sourceIn] of Object.entries(sources)) {
  test(`installed from ${name}, it serves the site and keeps its data in the current folder`, async ({
    page,
    mongodb,
  }) => {
    test.skip(Boolean(mongodb), 'The package is the same for both databases');
    test.setTimeout(900_000);
    const folder = mkdtempSync(path.join(tmpdir(), 'turnout-install-'));
    const [project, cwd] = ['project', 'site'].map((name) => path.join(folder, name));
    for (const each of [project, cwd]) mkdirSync(each);
    writeFileSync(path.join(project, 'package.json'), '{}');

    const site = Object.assign(
      new Site('', { XDG_CACHE_HOME: path.join(folder, 'cache'), TURNOUT_DEMO: '' }),
      { cwd, command: [path.join(project, 'node_modules', '.bin', 'turnout'), 'start'] },
    );
    rmSync(site.env.TURNOUT_DATA_DIR, { recursive: true });
    site.env.TURNOUT_DATA_DIR = '';
    try {
      await npm(project, 'install', '--prefer-offline', await sourceIn(folder));
      await site.start();
      const organiser = await site.organiser();
      const { slug } = await organiser.createEvent();
      for (const path of [
        '/',
        '/guides/attending',
        '/rendering/build',
        `/covers/${slug}.jpg`,
        `/events/${slug}.ics`,
        '/dashboard',
      ]) {
        expect([path, (await organiser.get(path)).status]).toEqual([path, 200]);
      }
      await visit(page, `${site.url}/events/rooftop-jazz-at-sundown`);
      await expect(page.getByText('60 seats left')).toBeVisible();

      await site.restart();
      expect(site.output).not.toContain('Building');
      expect(readdirSync(path.join(cwd, '.turnout'))).toContain('turnout.sqlite');
      expect(existsSync(path.join(project, 'node_modules', 'turnout', '.turnout'))).toBe(false);
    } finally {
      await site.stop('SIGKILL');
      rmSync(folder, { recursive: true, force: true });
    }
  });
}

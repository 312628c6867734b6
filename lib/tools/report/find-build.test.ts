import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { findBuild } from './find-build';
import { readBuild } from './read-build';

const root = mkdtempSync(path.join(os.tmpdir(), 'turnout-report-'));
afterAll(() => rmSync(root, { recursive: true }));

function project(files) {
  const dir = mkdtempSync(path.join(root, 'app-'));
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
    writeFileSync(path.join(dir, file), JSON.stringify(content));
  }
  return dir;
}

const finished = (folder, distDir = folder) => ({
  [`${folder}/export-marker.json`]: {},
  [`${folder}/required-server-files.json`]: { config: { distDir } },
});

test.each([
  ['nothing', {}, 'There is no finished build'],
  ['the work of next dev 16', { '.next/dev/build-manifest.json': {} }, 'only a development build'],
  [
    'the work of next dev 15',
    { '.next/build-manifest.json': {}, '.next/static/development/_buildManifest.js': '' },
    'only a development build',
  ],
  ['an interrupted build', { '.next/BUILD_ID': '' }, 'is unfinished'],
  ['only another app', finished('apps/web/.next', '.next'), 'If you mean the one in'],
  ['a build without manifests', finished('.next'), 'lacks prerender-manifest.json'],
  [
    'a build of a later format',
    { ...finished('.next'), '.next/prerender-manifest.json': { version: 5 } },
    'unknown kind: prerender-manifest.json has an unexpected "version"',
  ],
])('a folder with %s is refused with the reason', (_, files, reason) => {
  expect(() => readBuild(findBuild(project(files)))).toThrow(reason);
});

test('after a change of distDir, the newer build is found, from the app or from its own folder', () => {
  const dir = project({ ...finished('.next'), ...finished('out/next') });
  utimesSync(path.join(dir, '.next/export-marker.json'), 1, 1);
  expect(findBuild(dir).folder).toBe(path.join(dir, 'out/next'));
  expect(findBuild(path.join(dir, '.next')).folder).toBe(path.join(dir, '.next'));
});

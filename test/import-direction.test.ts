import { spawnSync } from 'node:child_process';

const cases = [
  ['lib/platform/db/x.ts', '@/lib/features/events/schema', false],
  ['lib/features/events/x.ts', '@/components/ui/button', false],
  ['lib/features/events/x.ts', '../../components/ui/button', false],
  ['lib/features/events/hooks.ts', '@/lib/features/events/queries', false],
  ['lib/features/events/hooks.ts', './queries', false],
  ['components/x/x.tsx', '@/lib/platform/db/database', false],
  ['components/x/x.tsx', 'zod', false],
  ['components/x/x.tsx', '@/pages/index', false],
  ['components/x/x.tsx', '@/lib/features/events/hooks', true],
  ['lib/features/events/x.ts', '@/lib/platform/db/database', true],
  ['lib/features/events/x.ts', '@/lib/workflows/demo/commands', false],
  ['lib/workflows/demo/x.ts', '@/lib/screens/feeds/atom', false],
  ['lib/screens/feeds/x.ts', '@/lib/tools/backup/backup', false],
  ['lib/platform/browser/x.ts', '@/lib/features/events/hooks', false],
  ['lib/features/events/x.ts', '@/lib/features/registrations/schema', false],
  ['lib/features/accounts/x.ts', '@/lib/features/door/schema', false],
  ['lib/features/door/x.ts', '@/lib/features/accounts/schema', true],
];

test('ESLint lets imports run one way only, in no circle, and keeps server code out of the browser', () => {
  // In a process of its own, because ESLint loads its configuration with import().
  const script = `
    const eslint = new (require('eslint').ESLint)();
    Promise.all(${JSON.stringify(cases)}.map(async ([filePath, source]) => {
      const [{ errorCount }] = await eslint.lintText("export { x } from '" + source + "';", { filePath });
      return [filePath, source, errorCount === 0];
    })).then((results) => console.log(JSON.stringify(results)));`;
  const { stdout } = spawnSync(process.execPath, ['-e', script], { encoding: 'utf8' });
  expect(JSON.parse(stdout)).toEqual(cases);
});

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { settingNames } from '@/lib/platform/config/settings';

const fixedByTheContainer = ['PORT', 'HOST', 'MONGODB_URI', 'TURNOUT_DATA_DIR'];

test('compose.yaml passes on every setting that the container does not fix', () => {
  const compose = readFileSync(path.join(__dirname, '..', 'compose.yaml'), 'utf8');
  const dropped = settingNames.filter((name) => !compose.includes(` ${name}: \${${name}:-}\n`));
  expect(dropped.sort()).toEqual(fixedByTheContainer.sort());
});

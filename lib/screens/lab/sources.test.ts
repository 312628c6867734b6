import { readFileSync } from 'node:fs';
import { dataFunctions } from './sources';

test('the panel finds the data function of every page that has one', () => {
  const pages = dataFunctions();
  expect(pages['/events'].code).toContain('liveProps(');
  expect(pages['/rendering/csr']).toEqual({ file: 'pages/rendering/csr.tsx', code: null });
  for (const { file, code } of Object.values(pages)) {
    const hasOne = /^export .*get(Static|ServerSide)Props/m.test(readFileSync(file, 'utf8'));
    expect([file, code !== null]).toEqual([file, hasOne]);
  }
});

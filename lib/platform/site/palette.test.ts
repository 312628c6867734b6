import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { paletteOf } from './palette';

const [lightTokens, darkTokens] = readFileSync('styles/_tokens.scss', 'utf8')
  .split('prefers-color-scheme: dark')
  .map((part) =>
    Object.fromEntries(
      [...part.matchAll(/--([\w-]+): (#\w+);/g)].map(([, name, hex]) => [
        name,
        hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex,
      ]),
    ),
  );

/** From the definitions in WCAG 2.2. */
function ratio(...colours: string[]) {
  const [darker, lighter] = colours
    .map((hex) =>
      [...Buffer.from(hex.slice(1), 'hex')]
        .map((byte) => (byte <= 10 ? byte / 3294.6 : ((byte + 14.025) / 269.025) ** 2.4))
        .reduce((sum, linear, n) => sum + linear * [0.2126, 0.7152, 0.0722][n], 0.05),
    )
    .sort((a, b) => a - b);
  return lighter / darker;
}

const tints = ['accent-soft', 'glow', 'glow-warm'];
const pairs = [
  ...['page', 'surface', 'sunken', ...tints].map((ground) => ['accent', ground]),
  ...tints.flatMap((ground) => [
    ['muted', ground],
    ['text', ground],
  ]),
  ['on-accent', 'accent'],
  ['on-accent', 'accent-hover'],
];

const unreadable = (colours) => pairs.filter(([a, b]) => !(ratio(colours[a], colours[b]) >= 4.5));

test('any accent is readable on every background, in light and dark', () => {
  const colour = fc
    .uint8Array({ minLength: 3, maxLength: 3 })
    .map((bytes) => `#${Buffer.from(bytes).toString('hex')}`);
  const extremes = ['#000000', '#ffffff', '#ffff00', '#0000ff', '#777777'];
  fc.assert(
    fc.property(colour, (accent) => {
      const { light, dark } = paletteOf(accent);
      expect(unreadable({ ...lightTokens, ...light })).toEqual([]);
      expect(unreadable({ ...darkTokens, ...dark })).toEqual([]);
    }),
    { seed: 17, numRuns: 1000, examples: extremes.map((accent): [string] => [accent]) },
  );
});

test('yellow as it was chosen would not be', () => {
  const colours = { ...lightTokens, ...paletteOf('#ffff00').light, accent: '#ffff00' };
  expect(unreadable(colours)).toContainEqual(['accent', 'page']);
});

test('an accent that is readable is used as it is', () => {
  expect(paletteOf('#0b6e4f').light.accent).toBe('#0b6e4f');
  expect(paletteOf('#ffcc00').dark.accent).toBe('#ffcc00');
});

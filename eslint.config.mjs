import next from 'eslint-config-next/core-web-vitals';
import typescript from 'eslint-config-next/typescript';
import { noFolderCycle } from './test/lint/no-folder-cycle.mjs';

/** The folders of lib/, lowest first. Each may import only from itself and from those before it. */
const layers = ['platform', 'features', 'workflows', 'screens', 'tools'];

/** What browser code may import from lib/ as values. Types may come from anywhere. */
const browserSafe = [
  'platform/browser/*',
  'platform/i18n/locales',
  'platform/i18n/format',
  'platform/i18n/money',
  '*/*/hooks',
  '*/*/limits',
  '*/*/paths',
];
const browserPackages = ['react', 'next', 'swr', 'next-auth/react', 'jsqr'];

const anyOf = (names) => `(${names.join('|').replaceAll('*', '[^/]+')})`;
const forbid = (regex, message, allowTypeImports = false) => ({ regex, message, allowTypeImports });

const parentPath = forbid('^\\.\\./', 'Import across folders with @/, so that layers are checked.');
const routes = forbid('^@/(pages|cli)/', 'Pages and commands are entry points: never import them.');
const components = forbid('^@/components/', 'lib/ and data/ sit below components/.');
const above = (name) =>
  forbid(
    `^@/lib/(?!${anyOf(layers.slice(0, layers.indexOf(name) + 1))}/)`,
    `lib/${name} may not import from a layer above it.`,
  );
const serverCode = [
  forbid(
    `^@/(data/(?!languages\\.json$)|lib/(?!${anyOf(browserSafe)}$))`,
    'This would ship server code.',
    true,
  ),
  forbid(`^(?!\\.|@/|${anyOf(browserPackages)}(/|$))`, 'Not a browser package.', true),
];
const siblings = forbid('^\\./', 'Use @/ here, so that server code is kept out.', true);

const layer = (files, ...patterns) => ({
  files,
  ignores: ['**/*.test.*'],
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      { patterns: [parentPath, routes, ...patterns] },
    ],
  },
});

const config = [
  {
    ignores: ['**/.next/', '.messages/', '**/next-env.d.ts', 'test-results/', 'playwright-report/'],
  },
  ...next,
  ...typescript,
  {
    rules: {
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      eqeqeq: 'error',
    },
  },
  { files: ['**/*.js', 'cli/main.ts'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['e2e/**'], rules: { 'react-hooks/rules-of-hooks': 'off' } },
  {
    // Text that a user sees comes from the catalogues.
    files: ['components/**/*.tsx', 'pages/**/*.tsx'],
    ignores: ['**/*.test.*'],
    rules: { 'react/jsx-no-literals': ['error', { allowedStrings: ['·', '/', '%', '→'] }] },
  },
  {
    files: ['lib/**'],
    ignores: ['**/*.test.*'],
    plugins: { turnout: { rules: { 'no-folder-cycle': noFolderCycle } } },
    rules: { 'turnout/no-folder-cycle': 'error' },
  },
  layer(['pages/**', 'cli/**']),
  layer(['components/**'], ...serverCode),
  layer(['data/**'], components),
  ...layers.flatMap((name) => [
    layer([`lib/${name}/**`], components, above(name)),
    layer(
      browserSafe.map((file) => [`lib/${name}/**`, `lib/${file}.{ts,tsx}`]),
      components,
      above(name),
      siblings,
      ...serverCode,
    ),
  ]),
];

export default config;

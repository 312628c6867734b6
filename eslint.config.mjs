import next from 'eslint-config-next/core-web-vitals';
import typescript from 'eslint-config-next/typescript';

/** The folders of lib/ that know nothing about events. Every other folder there is a feature. */
const platform = 'browser config db http i18n jobs log mail page-cache text time'.split(' ');

/** What browser code may import from lib/ as values. Types may come from anywhere. */
const browserSafe = ['browser/*', 'i18n/locales', 'i18n/format', '*/hooks', '*/limits', '*/paths'];
const browserPackages = ['react', 'next', 'swr', 'next-auth/react', 'jsqr'];

const anyOf = (names) => `(${names.join('|').replaceAll('*', '[^/]+')})`;
const forbid = (regex, message, allowTypeImports = false) => ({ regex, message, allowTypeImports });

const parentPath = forbid('^\\.\\./', 'Import across folders with @/, so that layers are checked.');
const routes = forbid('^@/(pages|cli)/', 'Pages and commands are entry points: never import them.');
const components = forbid('^@/components/', 'lib/ and data/ sit below components/.');
const features = forbid(`^@/lib/(?!${anyOf(platform)}/)`, 'The platform must not know features.');
const serverCode = [
  forbid(`^@/(data/|lib/(?!${anyOf(browserSafe)}$))`, 'This would ship server code.', true),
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
  { ignores: ['**/.next/', '**/next-env.d.ts', 'test-results/', 'playwright-report/'] },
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
    rules: { 'react/jsx-no-literals': ['error', { allowedStrings: ['·', '/', '%'] }] },
  },
  layer(['pages/**', 'cli/**']),
  layer(['components/**'], ...serverCode),
  layer(['lib/**', 'data/**'], components),
  layer([`lib/{${platform}}/**`], components, features),
  layer(
    browserSafe.map((name) => `lib/${name}.{ts,tsx}`),
    components,
    siblings,
    ...serverCode,
  ),
  layer(
    ['lib/{browser,i18n}/{locales,format,hooks,limits,paths}.ts', 'lib/browser/**'],
    components,
    features,
    siblings,
    ...serverCode,
  ),
];

export default config;

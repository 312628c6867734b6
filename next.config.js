const { realpathSync } = require('node:fs');
const path = require('node:path');
const languages = require('./data/languages.json');
const { feedRewrites } = require('./lib/features/calendar/routing');
const { compileMessages, watchMessages } = require('./lib/platform/i18n/compile');
const { highlight } = require('./lib/platform/text/highlight');
const { dataFunctions, specimenSources } = require('./lib/screens/lab/sources');
const { addCompileHints } = require('./lib/tools/bundle/compile-hints');
const { writeStartScript } = require('./lib/tools/bundle/start-script');
const { compressAssets } = require('./lib/tools/server/compress-assets');

const isDevelopment = process.env.NODE_ENV === 'development';

// Jest and `next typegen` load this file too.
compileMessages();
if (isDevelopment) watchMessages();

// Static pages cannot carry a nonce, so the policy allows no inline script at all.
const contentSecurityPolicy = [
  "default-src 'self'",
  `script-src 'self'${isDevelopment ? " 'unsafe-eval' 'unsafe-inline'" : ''}`,
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
].join('; ');

const securityHeaders = [
  { key: 'X-Content-Type-Options', value: 'nosniff' },
  // Ticket links are secrets, so no path is ever sent as a referrer. `no-referrer` would go too
  // far: it makes browsers send `Origin: null` with our own forms.
  { key: 'Referrer-Policy', value: 'strict-origin' },
  { key: 'Permissions-Policy', value: 'camera=(self), microphone=(), geolocation=()' },
];

/** Turbopack reads nothing outside its root, and an installed package links to its dependencies. */
function folderAroundDependencies() {
  const next = realpathSync(path.join(__dirname, 'node_modules', 'next'));
  let folder = __dirname;
  while (path.relative(folder, next).startsWith('..')) folder = path.dirname(folder);
  return folder;
}

/** @type {import('next').NextConfig} */
module.exports = {
  reactStrictMode: true,
  poweredByHeader: false,
  // With this or `agentUpgrade`, `next dev` would write a file of its own into the checkout.
  agentRules: false,
  // Detection would send a German browser back to /de each time it follows a link to /.
  i18n: { locales: Object.keys(languages), defaultLocale: 'en', localeDetection: false },
  cacheHandler: require.resolve('./lib/platform/page-cache/handler.js'),
  // Written into the code of the rendering lab's pages and its API, and nowhere else.
  env: {
    BUILT_AT: new Date().toISOString(),
    SPECIMEN_SOURCES: JSON.stringify(specimenSources(highlight)),
    DATA_FUNCTIONS: JSON.stringify(dataFunctions()),
  },
  // Pages load these from node_modules anyway. The jobs' bundle would hold a second copy of each.
  serverExternalPackages: [
    '@photostructure/sqlite',
    'any-ascii',
    'ical.js',
    'lru-cache',
    'markdown-it',
    'mingo',
    'nodemailer',
    'prom-client',
    'rrule-temporal',
    'stripe',
    'temporal-polyfill',
    'zod',
  ],
  compiler: {
    async runAfterProductionCompile(build) {
      addCompileHints(build);
      await compressAssets(build);
      // Next writes two of the manifests after its last hook.
      process.once('exit', () => writeStartScript(build));
    },
  },
  sassOptions: { loadPaths: [`${__dirname}/styles`] },
  turbopack: {
    root: folderAroundDependencies(),
    rules: {
      // Together, these take 17 kB off every page. Loaders run from last to first.
      '*.js': {
        condition: {
          all: [
            'browser',
            'production',
            { path: /\/next\/dist\/(client|lib|pages|server|shared)\// },
          ],
        },
        loaders: [
          require.resolve('./lib/tools/bundle/patch-router.js'),
          require.resolve('./lib/tools/bundle/next-as-modules.js'),
        ],
      },
    },
  },
  experimental: {
    agentUpgrade: false,
    // Next's warning about a large page logs its path, and a ticket's path is a secret.
    largePageDataBytes: 0,
    // Few large chunks compress better than many small ones, and most visits are a single page.
    turbopackChunking: {
      firstPageLoadPriority: 1,
      minChunkSize: 300_000,
      maxMergeChunkSize: 900_000,
    },
    // Every page would carry code that detects links into an App Router, and the site has none.
    clientRouterFilter: false,
    // Minified as whole chunks, the scripts compress better.
    turbopackMinifyBeforeChunking: false,
    // Loading every route at start, the importers too, would take memory that most sites never use.
    preloadEntriesOnStart: false,
  },
  // `turnout start` only builds code that has been checked, and starts sooner for skipping it.
  typescript: { ignoreBuildErrors: process.env.TURNOUT_SKIP_TYPES === '1' },

  headers: async () => [
    {
      // With a parameter in the source, Next would compile each header anew for every request.
      source: '/(.*)',
      locale: false,
      headers: [
        ...securityHeaders,
        {
          key: 'Content-Security-Policy',
          value: `${contentSecurityPolicy}; frame-ancestors 'none'`,
        },
      ],
    },
    // Only the embeddable list may be framed. Of two rules for one header, the later one holds.
    {
      source: '/embed',
      headers: [{ key: 'Content-Security-Policy', value: contentSecurityPolicy }],
    },
  ],

  rewrites: async () => [
    ...feedRewrites,
    { source: '/site/:file', destination: '/api/site/files/:file' },
    { source: '/icon.svg', destination: '/api/site/files/icon.svg' },
    // Browsers go by the content, so a PNG will do.
    { source: '/favicon.ico', destination: '/api/site/files/icon.png' },
    { source: '/apple-touch-icon.png', destination: '/api/site/files/icon.png' },
    { source: '/covers/:file', destination: '/api/covers/:file' },
    {
      source: '/organisers/:handle',
      has: [{ type: 'query', key: 'noscript' }],
      destination: '/organisers/:handle/noscript',
    },
  ],

  redirects: async () => [
    {
      source: '/events/:year(\\d{4})/:month(\\d{1,2})',
      destination: '/calendar/:year/:month',
      permanent: true,
    },
  ],
};

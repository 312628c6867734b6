import { availableParallelism } from 'node:os';
import type { Config } from 'jest';
import nextJest from 'next/jest.js';

/** Published as ES modules only, which Jest must transform on Node 20. */
const esmPackages = [
  'any-ascii',
  'request-filtering-agent',
  'icu-minify',
  '@formatjs',
  'temporal-polyfill',
  'temporal-utils',
  'jose',
  '@panva/hkdf',
  '@seriousme/openapi-schema-validator',
];

/** Slow, and they open no database, so the run on MongoDB leaves them out. */
const withoutDatabase = [
  'lib/platform/text/',
  'lib/features/calendar/',
  'test/import/(calendar|costly|spreadsheet|workbooks)',
];

async function project(config: Config): Promise<Config> {
  return {
    ...(await nextJest({ dir: './' })(config)()),
    transformIgnorePatterns: [`/node_modules/(?!(${esmPackages.join('|')})/)`],
    modulePathIgnorePatterns: ['<rootDir>/.next/', '<rootDir>/examples/'],
  };
}

export default async function config(): Promise<Config> {
  return {
    testTimeout: 180_000,
    // On two cores Jest would run everything in one process, whose heap grows with each file.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    workerIdleMemoryLimit: '700MB',
    projects: [
      await project({
        displayName: 'server',
        // Read here, because each test file starts by blanking Turnout's settings.
        globals: { samplesFolder: process.env.TURNOUT_SAMPLES ?? '' },
        testEnvironment: 'node',
        testMatch: ['<rootDir>/{lib,cli,data,test}/**/*.test.ts'],
        testPathIgnorePatterns: process.env.TEST_MONGODB_URI ? withoutDatabase : [],
        setupFilesAfterEnv: ['<rootDir>/test/support/setup.ts'],
        moduleNameMapper: { '^@/(.*)$': '<rootDir>/$1' },
      }),
      await project({
        displayName: 'components',
        testEnvironment: 'jsdom',
        testMatch: ['<rootDir>/components/**/*.test.tsx'],
        setupFilesAfterEnv: ['@testing-library/jest-dom'],
        moduleNameMapper: { '^@/(.*)$': '<rootDir>/$1' },
      }),
    ],
  };
}

import { randomUUID } from 'node:crypto';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/**
 * Settings for a new, empty database: on MongoDB if one is given, else embedded. The others are
 * blanked, so that a test can never reach what the developer's own environment names.
 */
export function freshEnvironment(mongodb = process.env.TEST_MONGODB_URI) {
  const own = Object.keys(process.env).filter((name) => name.startsWith('TURNOUT_'));
  const blanked = [
    ...own,
    'PORT',
    'HOST',
    'SITE_URL',
    'SMTP_URL',
    'SMTP_CONNECTIONS',
    'MAIL_FROM',
    'GITHUB_ID',
    'GITHUB_SECRET',
    'OIDC_ISSUER',
    'OIDC_ID',
    'OIDC_SECRET',
  ];
  return {
    ...Object.fromEntries(
      blanked.filter((name) => name !== 'TURNOUT_ROOT').map((name) => [name, '']),
    ),
    // Blank would mean Stripe itself. A test that takes cards names its own fake.
    STRIPE_API_URL: 'http://127.0.0.1:0',
    MONGODB_URI: mongodb ? `${mongodb}/test-${randomUUID()}` : '',
    TURNOUT_DATA_DIR: mkdtempSync(path.join(tmpdir(), 'turnout-test-')),
  };
}

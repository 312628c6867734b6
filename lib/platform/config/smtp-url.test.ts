import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { parseSettings, settings } from './settings';
import { checkSmtpUrlInEnvFile } from './smtp-url';

/** Reads a .env file with Next's own loader, in a process of its own, and checks the result. */
function load(file: string, outside = {}) {
  const { dataDir } = settings();
  writeFileSync(`${dataDir}/.env`, file);
  const script = `require('@next/env').loadEnvConfig(process.argv[1]); console.log(JSON.stringify(process.env))`;
  const options = { env: outside, encoding: 'utf8' } as const;
  const env = JSON.parse(execFileSync(process.execPath, ['-e', script, dataDir], options));
  checkSmtpUrlInEnvFile(dataDir, env);
  return decodeURIComponent(new URL(parseSettings(env).smtpUrl).password);
}

test.each([
  ['SMTP_URL=smtp://me:Pa$sw0rd@mail.example', /\.env has a \$.*write \$ as %24/],
  ["SMTP_URL='smtp://me:Pa$sw0rd@mail.example'", /even between quotes/],
  ['SMTP_URL=smtp://me:123#4@mail.example', /\.env has a #.*# as %23/],
  ['SMTP_URL="smtp://me:Pa#sw0rd@mail.example"', /cannot be read.*# as %23/],
  ['SMTP_URL=smtp://me:Pa/sw0rd@mail.example', /cannot be read.*\/ as %2F/],
  ['SMTP_URL=smtp://me:123/sw0rd@mail.example', /cannot be read/],
])('%s is refused with the way to write it, and without the password', (file, advice) => {
  expect(() => load(file)).toThrow(advice);
  expect(() => load(file)).not.toThrow(/sw0rd/);
});

test.each([
  ['SMTP_URL=smtp://me:Pa%24sw%2F%230rd@mail.example # ask me@example.org', 'Pa$sw/#0rd'],
  ['SMTP_URL=smtp://me:Pa\\$sw0rd@mail.example', 'Pa$sw0rd'],
  ['PASS=secret\nSMTP_URL=smtp://me@example.org:${PASS}@mail.example', 'secret'],
])('%s works', (file, password) => {
  expect(load(file)).toBe(password);
});

test('a line that the environment overrides does not matter', () => {
  const outside = { SMTP_URL: 'smtp://me:other@mail.example' };
  expect(load('SMTP_URL=smtp://me:Pa$sw0rd@mail.example', outside)).toBe('other');
});

import { existsSync, readFileSync } from 'node:fs';
import { z } from 'zod';
import { SetupError } from './setup-error';

const HOW_TO_WRITE =
  'In the user name and password, write $ as %24, # as %23, / as %2F, ? as %3F and % as %25';

/** An unescaped / ? or # ends the host early, so that a part of the password is read as the port. */
function keepsItsLogin(value: string): boolean {
  const url = URL.parse(value);
  return url !== null && !/@/.test(url.pathname + url.hash + url.search.split('=')[0]);
}

export const smtpUrl = z
  .string()
  .trim()
  .regex(/^smtps?:/i, { error: 'must start with smtp:// or smtps://', abort: true })
  .refine(keepsItsLogin, `cannot be read as smtps://user:password@host:port. ${HOW_TO_WRITE}`);

/** The files that Next reads, the one that wins first. */
const envFiles = ['.env.production.local', '.env.local', '.env.production', '.env'];

/** Why a value in a .env file has not arrived as it was written, if it has not. */
function damageTo(written: string, env: NodeJS.ProcessEnv): string | null {
  const quoted = written.match(/^(['"`])(.*)\1/)?.[2];
  const value = quoted ?? written.replace(/\s+#.*/, '');
  const [beforeComment = ''] = quoted ? [value] : value.split('#');
  const reference = /(?<!\\)\$\{?(\w+)\}?/g;
  const arrived = beforeComment.replace(reference, (_, name: string) => env[name] ?? '');
  // Otherwise the variable was set outside the file, which then does not count.
  if (arrived.replaceAll('\\$', '$') !== env.SMTP_URL) return null;

  const login = value.slice(0, value.lastIndexOf('@') + 1);
  if (!quoted && login.includes('#')) return 'a #, which begins a comment there';
  const isUnset = [...login.matchAll(reference)].some(([, name = '']) => env[name] === undefined);
  return isUnset ? 'a $, which begins the name of a variable there, even between quotes' : null;
}

/** Throws if reading a .env file has cut a piece out of the SMTP password. */
export function checkSmtpUrlInEnvFile(folder = process.cwd(), env = process.env): void {
  for (const name of envFiles) {
    const file = `${folder}/${name}`;
    if (!existsSync(/* turbopackIgnore: true */ file)) continue;
    const text = readFileSync(/* turbopackIgnore: true */ file, 'utf8');
    const written = [...text.matchAll(/^\s*(?:export\s+)?SMTP_URL\s*=(.*)/gm)].at(-1)?.[1];
    const damage = written && damageTo(written.trim(), env);
    if (damage) throw new SetupError(`SMTP_URL in ${name} has ${damage}. ${HOW_TO_WRITE}.`);
  }
}

import { isIPv6 } from 'node:net';
import path from 'node:path';
import { z } from 'zod';
import { SetupError } from './setup-error';
import { smtpUrl } from './smtp-url';

function wholeNumber(min: number, max: number) {
  const error = `must be a whole number from ${min} to ${max}`;
  return z
    .string()
    .regex(/^\d+$/, error)
    .transform(Number)
    .refine((value) => value >= min && value <= max, error);
}

const onOrOff = z.enum(['on', 'off'], 'must be "on" or "off"').transform((value) => value === 'on');

const origin = z
  .url({
    protocol: /^https?$/,
    error: 'must be an address such as https://events.example.org',
    abort: true,
  })
  .transform((value) => new URL(value))
  .refine((url) => url.href === `${url.origin}/`, 'must have no path, query or user name')
  .transform((url) => url.origin);

/** Each as a URL writes its host, so that they can be compared. */
const hosts = z
  .string()
  .transform((list) => list.split(',').flatMap((host) => host.trim() || []))
  .transform((list) => list.map((host) => (isIPv6(host) ? `[${host}]` : host)))
  .refine(
    (list) => list.every((host) => !/[/@*?#]/.test(host) && URL.canParse(`http://${host}`)),
    'must be host names or addresses, each with or without a port, separated by commas',
  )
  .transform((list) =>
    list.map((host) => new URL(`http://${host}`).hostname + (/:\d+$/.exec(host)?.[0] ?? '')),
  );

const variables = z
  .object({
    PORT: wholeNumber(1, 65535).default(3000),
    HOST: z.string().default('127.0.0.1'),
    SITE_URL: origin.optional(),
    MONGODB_URI: z
      .string()
      .regex(/^mongodb(\+srv)?:\/\/\S+$/, 'must start with mongodb:// or mongodb+srv://')
      .optional(),
    TURNOUT_DATA_DIR: z.string().default('.turnout'),
    TURNOUT_SECRET: z.string().min(8, 'must be at least 8 characters long').optional(),
    TURNOUT_DEMO: onOrOff.optional(),
    TURNOUT_SIGNUP: z
      .enum(['open', 'review', 'invite'], 'must be "open", "review" or "invite"')
      .default('open'),
    TURNOUT_RATE_LIMIT: onOrOff.default(true),
    TURNOUT_TRUSTED_PROXIES: wholeNumber(0, 10).default(0),
    TURNOUT_ALLOWED_HOSTS: hosts.default([]),
    TURNOUT_LAB: onOrOff.default(true),
    TURNOUT_REVALIDATE_SECRET: z.string().optional(),
    TURNOUT_METRICS_TOKEN: z.string().optional(),
    TURNOUT_LOG_LEVEL: z
      .enum(
        ['debug', 'info', 'warn', 'error', 'silent'],
        'must be debug, info, warn, error or silent',
      )
      .default('info'),
    GITHUB_ID: z.string().optional(),
    GITHUB_SECRET: z.string().optional(),
    GITHUB_URL: origin.default('https://github.com'),
    OIDC_ISSUER: z
      .url({ protocol: /^https?$/, error: 'must be an address such as https://login.example.org' })
      .optional(),
    OIDC_ID: z.string().optional(),
    OIDC_SECRET: z.string().optional(),
    OIDC_NAME: z.string().default('SSO'),
    STRIPE_API_URL: origin.default('https://api.stripe.com'),
    SMTP_URL: smtpUrl.optional(),
    SMTP_CONNECTIONS: wholeNumber(1, 100).default(3),
    MAIL_FROM: z
      .string()
      .regex(/^[^\r\n]*@[^\r\n]*$/, 'must be an address such as "Events <events@example.org>"')
      .optional(),
  })
  .refine((env) => !env.GITHUB_ID === !env.GITHUB_SECRET, {
    path: ['GITHUB_ID'],
    error: 'must be set together with GITHUB_SECRET',
  })
  .refine((env) => !env.OIDC_ISSUER === !env.OIDC_ID && !env.OIDC_ID === !env.OIDC_SECRET, {
    path: ['OIDC_ISSUER'],
    error: 'must be set together with OIDC_ID and OIDC_SECRET',
  })
  .transform((env) => ({
    port: env.PORT,
    host: env.HOST,
    siteUrl: env.SITE_URL ?? `http://localhost:${env.PORT}`,
    /** Browsers may send writes only from pages on these origins. */
    ownOrigins: env.SITE_URL
      ? [env.SITE_URL]
      : ['localhost', '127.0.0.1', '[::1]'].map(
          (name) => new URL(`http://${name}:${env.PORT}`).origin,
        ),
    mongodbUri: env.MONGODB_URI,
    dataDir: path.resolve(/* turbopackIgnore: true */ env.TURNOUT_DATA_DIR),
    secret: env.TURNOUT_SECRET,
    /** When undefined, only a new embedded database gets the demo events. */
    demo: env.TURNOUT_DEMO,
    signup: env.TURNOUT_SIGNUP,
    rateLimit: env.TURNOUT_RATE_LIMIT,
    trustedProxies: env.TURNOUT_TRUSTED_PROXIES,
    /** Private hosts that calendars and webhooks may reach. */
    allowedHosts: env.TURNOUT_ALLOWED_HOSTS,
    lab: env.TURNOUT_LAB,
    revalidateSecret: env.TURNOUT_REVALIDATE_SECRET,
    metricsToken: env.TURNOUT_METRICS_TOKEN,
    logLevel: env.TURNOUT_LOG_LEVEL,
    github:
      env.GITHUB_ID && env.GITHUB_SECRET
        ? { id: env.GITHUB_ID, secret: env.GITHUB_SECRET, url: env.GITHUB_URL }
        : undefined,
    oidc:
      env.OIDC_ISSUER && env.OIDC_ID && env.OIDC_SECRET
        ? { issuer: env.OIDC_ISSUER, id: env.OIDC_ID, secret: env.OIDC_SECRET, name: env.OIDC_NAME }
        : undefined,
    stripeApiUrl: env.STRIPE_API_URL,
    smtpUrl: env.SMTP_URL,
    smtpConnections: env.SMTP_CONNECTIONS,
    mailFrom: env.MAIL_FROM,
  }));

export const settingNames = Object.keys(variables.in.shape);

export type Settings = z.output<typeof variables>;

/** An empty variable counts as unset. Errors name the variable but never its value. */
export function parseSettings(env: Record<string, string | undefined>): Settings {
  const result = variables.safeParse(
    Object.fromEntries(Object.entries(env).filter(([, value]) => value !== '')),
  );
  if (result.success) return result.data;
  const problems = result.error.issues.map((issue) => `${issue.path.join()} ${issue.message}`);
  throw new SetupError(`${problems.join('; ')}.`);
}

let current: Settings | undefined;

export function settings(): Settings {
  return (current ??= parseSettings(process.env));
}

/** Makes the next `settings()` read the environment again. */
export function forgetSettings(): void {
  current = undefined;
}

/** Where Turnout's own files are, which need not be the current folder. */
export function appRoot(): string {
  return process.env.TURNOUT_ROOT ?? process.cwd();
}

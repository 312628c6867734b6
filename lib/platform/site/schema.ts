import { z } from 'zod';
import { firstLocales, locales, type Locale } from '@/lib/platform/i18n/locales';

const locale = z.enum(locales);

/** One text for every language, or one for each. */
const wording = z.union([z.string(), z.partialRecord(locale, z.string())]);
const links = z.array(z.object({ label: wording, url: z.string() })).default([]);
const days = z.number().nullable().default(null);
/** `png` is in base64. It is small, and in memory it outlives a database outage as cached pages do. */
const picture = z.object({
  id: z.string(),
  width: z.number(),
  height: z.number(),
  png: z.string(),
});

/** What an administrator can set. The defaults are how a site behaves until they do. */
export const siteSchema = z.object({
  name: z.string().default('Turnout'),
  headline: wording.nullable().default(null),
  tagline: wording.nullable().default(null),
  /** Such as `#0b6e4f`. */
  accent: z.string().nullable().default(null),
  logo: picture.nullable().default(null),
  icon: picture.nullable().default(null),
  /** Null leaves it to each organiser's browser. */
  timeZone: z.string().nullable().default(null),
  defaultLocale: locale.default('en'),
  /** The languages that the site has ever offered. Only their addresses answer. */
  servedLocales: z.array(locale).default(firstLocales),
  /** Null offers all that are served, which leaves out a language that an upgrade has brought. */
  locales: z.array(locale).nullable().default(null),
  navigationLinks: links,
  footerLinks: links,
  linkLab: z.boolean().default(true),
  showChecklist: z.boolean().default(true),
  signup: z.enum(['open', 'review', 'invite']).default('open'),
  /** For how many days each kind of personal data is kept. Null keeps it. */
  retention: z
    .object({ attendees: days, commenters: days, contact: days, unverified: days })
    .prefault({}),
});

export type Site = z.output<typeof siteSchema>;
export type Wording = string | Partial<Record<Locale, string>>;

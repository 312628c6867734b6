import { z } from 'zod';
import { blankAs, line, problem, text, webAddress, wholeNumber } from '@/lib/platform/http/fields';
import { locales } from '@/lib/platform/i18n/locales';
import { siteSchema } from '@/lib/platform/site/schema';
import { toTimeZone } from '@/lib/platform/time/clock-time';
import { MAX_FOOTER_LINKS, MAX_NAVIGATION_LINKS, MAX_PAGE_TEXT, PAGE_NAME } from './limits';

const locale = z.enum(locales);
/** Unlike `orNull`, it has no default, so a setting that is left out stays as it is. */
const clearable = <T extends z.ZodType>(schema: T) => blankAs(null, schema.nullable());

/** One text for every language, or one for each. */
function wording(max: number) {
  return z.union([line(max), z.partialRecord(locale, line(max))]);
}

const accent = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^#([\da-f]{3}){1,2}$/, problem('invalid_colour'))
  .overwrite((hex) => (hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex));

const timeZone = line(100)
  .overwrite((name) => toTimeZone(name) ?? name)
  .refine(toTimeZone, problem('invalid_time_zone'));

// A browser reads `//host` and `/\host` as another site.
const pathOrMailto = /^(\/(?![/\\])|mailto:\S)\S*$/;

const link = z.object({
  label: wording(40).refine(
    (label) => (typeof label === 'string' ? label : Object.values(label).some(Boolean)),
    problem('required'),
  ),
  url: line(500).refine(
    (url) => pathOrMailto.test(url) || webAddress.safeParse(url).success,
    problem('invalid_link'),
  ),
});

const days = clearable(wholeNumber(1, 36_500));

/** What is left out stays as it is, and null brings back the default. */
export const siteInput = z
  .object({
    name: line(40).min(1),
    headline: clearable(wording(80)),
    tagline: clearable(wording(200)),
    accent: clearable(accent),
    timeZone: clearable(timeZone),
    defaultLocale: locale,
    locales: z.array(locale).max(locales.length).nullable(),
    navigationLinks: z.array(link).max(MAX_NAVIGATION_LINKS),
    footerLinks: z.array(link).max(MAX_FOOTER_LINKS),
    linkLab: z.boolean(),
    showChecklist: z.boolean(),
    signup: siteSchema.shape.signup.unwrap(),
    retention: z
      .object({ attendees: days, commenters: days, contact: days, unverified: days })
      .partial(),
  })
  .partial();

export type SiteInput = z.output<typeof siteInput>;

export const pageName = z.object({
  name: z.string().regex(new RegExp(`^${PAGE_NAME}$`), problem('invalid_page_name')),
});

export const pageInput = z.object({
  locale,
  title: line(60).min(1),
  text: text(MAX_PAGE_TEXT).min(1),
});
export type PageInput = z.output<typeof pageInput>;

/** Without a language, the page goes in all of them. */
export const pageRemoval = z.object({ locale: locale.optional() });

export const pictureKind = z.object({ kind: z.enum(['logo', 'icon']) });
export type PictureKind = z.output<typeof pictureKind>['kind'];

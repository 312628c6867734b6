import { publicSite } from '@/lib/features/site/queries';
import { settings } from '@/lib/platform/config/settings';
import { listSitePages } from '@/lib/platform/site/find-pages';
import { DEFAULT_ACCENT } from '@/lib/platform/site/palette';
import { siteSchema } from '@/lib/platform/site/schema';
import { readSite, site, writtenPages } from '@/lib/platform/site/store';
import type { Locale } from '@/lib/platform/i18n/locales';
import { timeZoneNames } from '@/lib/platform/time/clock-time';
import { hasDemoEvents } from '@/lib/workflows/demo/commands';

export async function loadSiteSettings(locale: Locale) {
  // A change through another instance may be only a moment old, and these forms would undo it.
  await readSite();
  const { lab, smtpUrl, mailFrom } = settings();
  const hasDemo = await hasDemoEvents();
  const pages = listSitePages(locale).map(({ name, title }) => ({
    name,
    title,
    locales: writtenPages().flatMap((page) => (page.name === name ? page.locale : [])),
  }));
  return {
    site: publicSite(),
    pages,
    hasDemo,
    defaultAccent: DEFAULT_ACCENT,
    timeZones: timeZoneNames(),
    /** What an environment variable decides, whatever is chosen here. */
    fixed: { labIsOff: !lab, senderName: /\S\s*</.test(mailFrom ?? '') },
    done: {
      name: site().name !== siteSchema.parse({}).name,
      address: Boolean(process.env.SITE_URL),
      mail: Boolean(smtpUrl),
      pages: ['imprint', 'privacy'].every((name) => pages.some((page) => page.name === name)),
      demo: !hasDemo,
    },
  };
}
export type SiteSettings = Awaited<ReturnType<typeof loadSiteSettings>>;

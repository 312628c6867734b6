import { siteLink } from '@/lib/platform/http/site-link';
import type { Locale } from '@/lib/platform/i18n/locales';
import { legalPages } from '@/lib/platform/site/find-pages';
import { DEFAULT_ACCENT, paletteOf } from '@/lib/platform/site/palette';
import { sitePagePath } from '@/lib/platform/site/paths';
import { logoSize } from '@/lib/platform/site/pictures';
import { site } from '@/lib/platform/site/store';

/** What every mail says about the site. It is added on sending, so queued mail follows a change. */
export function letterheadOf(locale: Locale) {
  const { name, accent, logo } = site();
  return {
    name,
    accent: paletteOf(accent ?? DEFAULT_ACCENT).light.accent,
    // Attached: mail programs block a linked picture, which would also tell the site who reads.
    logo: logo && {
      ...logoSize(logo),
      attachment: {
        cid: 'logo@site',
        filename: 'logo.png',
        content: Buffer.from(logo.png, 'base64'),
      },
    },
    legalLinks: legalPages(locale).map(({ name, title }) => ({
      label: title,
      url: siteLink(locale, sitePagePath(name)),
    })),
  };
}
export type Letterhead = ReturnType<typeof letterheadOf>;

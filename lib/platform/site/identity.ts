import { settings } from '@/lib/platform/config/settings';
import { localPath, withoutLocale, type Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
import { listSitePages } from './find-pages';
import { offeredLocales, wordingIn } from './languages';
import { themeOf } from './palette';
import { sitePagePath } from './paths';
import { logoSize, picturePath } from './pictures';
import type { Site } from './schema';
import { site } from './store';

const labIsLinked = () => settings().lab && site().linkLab;

export const siteDescription = (locale: Locale) =>
  wordingIn(site().tagline, locale) ?? translator(locale, 'identity')('description');

/** Not a file such as `/calendar.ics`, and not a path that names its language. */
const isPagePath = (url: string) => /^\/[\w/-]*([?#]|$)/.test(url) && withoutLocale(url) === url;

const ownLinks = (links: Site['footerLinks'], locale: Locale) =>
  links.map(({ label, url }) => ({
    label: wordingIn(label, locale) ?? url,
    url: isPagePath(url) ? localPath(locale, url) : url,
  }));

/** What the layout of every page shows, ready to render: none of this is worked out in the browser. */
export function identityOf(locale: Locale) {
  const { name, tagline, accent, logo, icon, timeZone, defaultLocale } = site();
  const t = translator(locale, 'identity');
  const pages = listSitePages(locale);
  const toLink = (page: (typeof pages)[number]) => ({
    label: page.title,
    url: localPath(locale, sitePagePath(page.name)),
  });
  const lab = { label: t('lab'), url: localPath(locale, '/rendering') };

  return {
    name,
    url: settings().siteUrl,
    tagline: wordingIn(tagline, locale) ?? t('tagline', { name }),
    description: siteDescription(locale),
    theme: accent ? themeOf(accent) : '',
    icon: picturePath('icon.svg'),
    logo: logo && { src: picturePath('logo.png'), ...logoSize(logo) },
    /** For link previews of pages without a picture of their own. */
    preview: logo || icon ? picturePath('preview.png') : null,
    locales: offeredLocales(),
    defaultLocale,
    timeZone,
    navigation: ownLinks(site().navigationLinks, locale),
    footer: [
      ...(labIsLinked() ? [lab] : []),
      ...ownLinks(site().footerLinks, locale),
      ...pages.map(toLink),
    ],
    /** Linked from forms that take personal data. */
    formLinks: pages.filter(({ name }) => name === 'privacy' || name === 'terms').map(toLink),
  };
}
export type Identity = ReturnType<typeof identityOf>;

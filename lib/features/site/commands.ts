import { invalidField, Refusal } from '@/lib/platform/http/refusal';
import { locales, type Locale } from '@/lib/platform/i18n/locales';
import { expirePages, WHOLE_SITE } from '@/lib/platform/page-cache/changes';
import { offeredLocales, servedLocales } from '@/lib/platform/site/languages';
import { sitePages } from '@/lib/platform/site/pages';
import type { Site } from '@/lib/platform/site/schema';
import { readSite, site, writeSite, writtenPages } from '@/lib/platform/site/store';
import { MAX_PAGES } from './limits';
import type { PageInput, PictureKind, SiteInput } from './schema';

/** Here at once, and on other instances when they hear of it. */
async function showChange(): Promise<void> {
  try {
    await readSite();
  } finally {
    await expirePages(WHOLE_SITE);
  }
}

export async function changeSite({ retention, ...changes }: SiteInput): Promise<void> {
  // Another instance may have changed something a moment ago.
  await readSite();
  const chosen = changes.locales === null ? locales : changes.locales;
  const defaultLocale = changes.defaultLocale ?? site().defaultLocale;
  if (!(chosen ?? offeredLocales()).includes(defaultLocale))
    throw invalidField('defaultLocale', 'language_not_offered');
  if (chosen) await writeSite({ servedLocales: [...new Set([...servedLocales(), ...chosen])] });
  await writeSite({ ...changes, retention: retention && { ...site().retention, ...retention } });
  await showChange();
}

export async function setPicture(kind: PictureKind, picture: Site[PictureKind]): Promise<void> {
  await writeSite({ [kind]: picture });
  await showChange();
}

export async function savePage(name: string, page: PageInput): Promise<void> {
  await readSite();
  if (new Set([name, ...writtenPages().map((other) => other.name)]).size > MAX_PAGES)
    throw new Refusal(409, 'too_many_pages', { values: { max: MAX_PAGES } });
  const _id = `${name}:${page.locale}`;
  await sitePages.updateOne({ _id }, { $set: { name, ...page } }, { upsert: true });
  await showChange();
}

export async function removePage(name: string, from: Locale[]): Promise<void> {
  const ids = from.map((locale) => `${name}:${locale}`);
  const { deletedCount } = await sitePages.deleteMany({ _id: { $in: ids } });
  if (deletedCount === 0) throw new Refusal(404, 'not_found');
  await showChange();
}

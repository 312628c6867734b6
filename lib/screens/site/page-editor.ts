import { privacyOutline } from '@/lib/features/site/outline';
import { pageName } from '@/lib/features/site/schema';
import { parse } from '@/lib/platform/http/parse';
import { locales } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
import { offeredLocales } from '@/lib/platform/site/languages';
import { isLegalPage } from '@/lib/platform/site/paths';
import { readSite, site, writtenPages } from '@/lib/platform/site/store';

/** A form for each language that is offered or has been written, the default language first. */
export async function loadPageEditor(params: unknown) {
  const { name } = parse(pageName, params);
  await readSite();
  const versions = [...new Set([site().defaultLocale, ...locales])].flatMap((locale) => {
    const page = writtenPages().find((each) => each.name === name && each.locale === locale);
    if (!page && !offeredLocales().includes(locale)) return [];
    return {
      locale,
      isWritten: Boolean(page),
      title: page?.title ?? (isLegalPage(name) ? translator(locale, 'sitePages')(name) : ''),
      text: page?.text ?? '',
      outline: name === 'privacy' ? privacyOutline(locale) : null,
    };
  });
  return { name, versions };
}
export type PageEditor = Awaited<ReturnType<typeof loadPageEditor>>;

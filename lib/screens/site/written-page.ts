import type { Locale } from '@/lib/platform/i18n/locales';
import { findSitePage } from '@/lib/platform/site/find-pages';
import { renderMarkdown } from '@/lib/platform/text/markdown';

export function loadWrittenPage(name: string, locale: Locale) {
  const page = findSitePage(name, locale);
  if (!page) return null;
  const html = renderMarkdown(page.text, { trusted: true });
  return { title: page.title, language: page.locale, html };
}
export type WrittenPage = NonNullable<ReturnType<typeof loadWrittenPage>>;

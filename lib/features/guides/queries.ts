import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import matter from 'gray-matter';
import { z } from 'zod';
import { appRoot } from '@/lib/platform/config/settings';
import type { Locale } from '@/lib/platform/i18n/locales';
import { highlight } from '@/lib/platform/text/highlight';
import { site } from '@/lib/platform/site/store';
import { renderMarkdown } from '@/lib/platform/text/markdown';

const frontMatter = z.object({ title: z.string(), summary: z.string(), order: z.number() });

const folder = (locale: Locale) =>
  path.join(/* turbopackIgnore: true */ appRoot(), 'data', 'guides', locale);

export function guideSlugs(): string[] {
  return readdirSync(folder('en')).map((file) => path.basename(file, '.md'));
}

/** In English, unless it has been translated. */
function readSource(slug: string, locale: Locale) {
  const fileIn = (language: Locale) =>
    path.join(/* turbopackIgnore: true */ folder(language), `${slug}.md`);
  const language = existsSync(/* turbopackIgnore: true */ fileIn(locale)) ? locale : 'en';
  const { data, content } = matter(
    readFileSync(/* turbopackIgnore: true */ fileIn(language), 'utf8'),
  );
  return { about: { slug, language, ...frontMatter.parse(data) }, content };
}

export function readGuide(slug: string, locale: Locale) {
  const { about, content } = readSource(slug, locale);
  return { ...about, html: renderMarkdown(content, { trusted: true, highlight }) };
}
export type Guide = ReturnType<typeof readGuide>;

/** The guide to rendering belongs to the lab, and is listed only where that may be linked. */
export function listGuides(locale: Locale): Omit<Guide, 'html'>[] {
  return guideSlugs()
    .filter((slug) => slug !== 'rendering' || site().linkLab)
    .map((slug) => readSource(slug, locale).about)
    .sort((a, b) => a.order - b.order);
}

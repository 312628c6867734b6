import type { GetStaticPaths, GetStaticPropsContext } from 'next';
import { GuideScreen } from '@/components/guides/guide-screen';
import { guideSlugs, readGuide } from '@/lib/features/guides/queries';
import { locales } from '@/lib/platform/i18n/locales';
import { liveProps } from '@/lib/platform/page-cache/live-props';

// Every guide is known when the site is built, and any other slug is a 404. It is ISR all the same,
// because only the running site knows its name and colours.
export const getStaticPaths: GetStaticPaths = () => ({
  paths: locales.flatMap((locale) => guideSlugs().map((slug) => ({ locale, params: { slug } }))),
  fallback: false,
});

export function getStaticProps(context: GetStaticPropsContext) {
  return liveProps(context, {
    messages: ['guides'],
    tags: [],
    load: async (locale) => ({ guide: readGuide(String(context.params?.slug), locale) }),
  });
}

export default GuideScreen;

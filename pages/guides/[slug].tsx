import type { GetStaticPaths, GetStaticPropsContext } from 'next';
import { GuideScreen } from '@/components/guides/guide-screen';
import { guideSlugs, readGuide } from '@/lib/features/guides/queries';
import { locales, toLocale } from '@/lib/platform/i18n/locales';
import { messagesFor } from '@/lib/platform/i18n/messages';

// SSG: every guide is known when the site is built, and any other slug is a 404.
export const getStaticPaths: GetStaticPaths = () => ({
  paths: locales.flatMap((locale) => guideSlugs().map((slug) => ({ locale, params: { slug } }))),
  fallback: false,
});

export function getStaticProps(context: GetStaticPropsContext) {
  const locale = toLocale(context.locale);
  const guide = readGuide(String(context.params?.slug), locale);
  return { props: { guide, messages: messagesFor(locale, ['guides']) } };
}

export default GuideScreen;

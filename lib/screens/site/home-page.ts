import type { GetStaticPropsContext } from 'next';
import { EVENT_LISTS } from '@/lib/features/events/cache-tags';
import { toCard } from '@/lib/features/events/cards';
import { nextUp } from '@/lib/features/events/next-up';
import { popularTopics } from '@/lib/features/events/outlook';
import { featuredEvents } from '@/lib/features/events/queries';
import { liveProps } from '@/lib/platform/page-cache/live-props';
import { wordingIn } from '@/lib/platform/site/languages';
import { site } from '@/lib/platform/site/store';

export function homeProps(context: GetStaticPropsContext) {
  return liveProps(context, {
    messages: ['home', 'list', 'lists', 'newsletter', 'form'],
    tags: [EVENT_LISTS],
    load: async (locale) => ({
      headline: wordingIn(site().headline, locale) ?? null,
      tagline: wordingIn(site().tagline, locale) ?? null,
      featured: (await featuredEvents(3)).map((event) => toCard(event, locale)),
      ...(await nextUp({ limit: 8 }, 3, locale)),
      topics: await popularTopics(12),
    }),
  });
}

/** The bare address leads to the site's default language, where that is not English. */
export function toDefaultLanguage({ locale }: GetStaticPropsContext) {
  const { defaultLocale } = site();
  if (locale !== 'en' || defaultLocale === 'en') return null;
  return { redirect: { destination: `/${defaultLocale}`, permanent: false }, revalidate: 1 };
}

import type { GetStaticPropsContext, GetStaticPropsResult } from 'next';
import { pageBasics, type PageBasics } from '@/lib/platform/http/page-basics';
import { localPath, toLocale, type Locale } from '@/lib/platform/i18n/locales';
import type { Namespace } from '@/lib/platform/i18n/messages';
import { freshness, type Stamp } from './freshness';
import { REVALIDATE_SECONDS } from './limits';
import { readSiteData, type AddTag } from './site-data';

interface LivePage<Props> {
  messages: Namespace[];
  /** Cache tags: the page is regenerated after a write passes one of them to `expirePages`. */
  tags: string[];
  /** The same, but at most once a second. */
  laggingTags?: string[];
  /** Null answers 404, and a path redirects. */
  load(locale: Locale, addTag: AddTag): Promise<Props | string | null>;
}

/**
 * The result of `getStaticProps` for an ISR page that shows site data. A build reads no database:
 * it leaves a `placeholder`, which the cache handler never serves.
 */
export async function liveProps<Props extends object>(
  context: GetStaticPropsContext,
  { messages, tags, laggingTags, load }: LivePage<Props>,
): Promise<GetStaticPropsResult<Props & PageBasics & { stamp: Stamp }>> {
  if (context.revalidateReason === 'build') {
    const props = { placeholder: true, stamp: { tags, tick: 0 } };
    return { props: props as never, revalidate: REVALIDATE_SECONDS };
  }

  const locale = toLocale(context.locale);
  const stamp = freshness.startRender([...tags], laggingTags);
  let data: Props | string | null = null;
  try {
    data = await readSiteData(stamp, (addTag) => load(locale, addTag));
  } finally {
    // The cache handler ends a render when it stores the page. It stores none without data, or in
    // development.
    const isPage = data !== null && typeof data !== 'string';
    if (!isPage || process.env.NODE_ENV === 'development') freshness.finishRender(stamp);
  }
  if (!data) return { notFound: true, revalidate: 1 };
  if (typeof data === 'string')
    return { redirect: { destination: localPath(locale, data), permanent: true }, revalidate: 1 };
  return {
    props: { ...data, ...pageBasics(locale, messages), stamp },
    revalidate: REVALIDATE_SECONDS,
  };
}

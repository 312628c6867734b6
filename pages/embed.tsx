import type { GetServerSidePropsContext } from 'next';
import { EmbedScreen } from '@/components/feeds/embed-screen';
import { loadEmbedPage } from '@/lib/screens/feeds/embed-page';
import { pageBasics } from '@/lib/platform/http/page-basics';
import { toLocale } from '@/lib/platform/i18n/locales';

// SSR: it depends on the query. It is the same for everyone, so a shared cache may keep it.
export async function getServerSideProps(context: GetServerSidePropsContext) {
  const locale = toLocale(context.locale);
  const page = await loadEmbedPage(context.query, locale);
  if (!page) return { notFound: true };
  context.res.setHeader('Cache-Control', 'public, max-age=0, s-maxage=60');
  return { props: { ...page, ...pageBasics(locale, ['list', 'feeds', 'calendar']) } };
}

export default EmbedScreen;

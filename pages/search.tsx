import type { GetServerSidePropsContext } from 'next';
import { SearchScreen } from '@/components/search/search-screen';
import { loadSearchPage } from '@/lib/screens/events/search-page';
import { pageBasics } from '@/lib/platform/http/page-basics';
import { toLocale } from '@/lib/platform/i18n/locales';

// SSR: it depends on the query. While someone types, shallow routing and SWR take over.
export async function getServerSideProps(context: GetServerSidePropsContext) {
  const locale = toLocale(context.locale);
  const page = await loadSearchPage(context.query, locale);
  return { props: { ...page, ...pageBasics(locale, ['search', 'list', 'lists', 'form']) } };
}

export default SearchScreen;

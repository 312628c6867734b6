import type { GetStaticPropsContext } from 'next';
import { HomeScreen } from '@/components/home/home-screen';
import { homeProps } from '@/lib/screens/site/home-page';

// ISR: the English home page of a site whose `/` leads to another language.
export function getStaticProps(context: GetStaticPropsContext) {
  return homeProps(context);
}

export default HomeScreen;

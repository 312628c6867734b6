import type { GetStaticPropsContext } from 'next';
import { HomeScreen } from '@/components/home/home-screen';
import { homeProps, toDefaultLanguage } from '@/lib/screens/site/home-page';

// ISR: the same for everyone, and regenerated after every change.
export function getStaticProps(context: GetStaticPropsContext) {
  return toDefaultLanguage(context) ?? homeProps(context);
}

export default HomeScreen;

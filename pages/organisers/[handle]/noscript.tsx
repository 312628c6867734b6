import type { GetStaticPaths, GetStaticPropsContext } from 'next';
import { OrganiserScreen } from '@/components/organisers/organiser-screen';
import { organiserProps } from '@/lib/screens/organisers/organiser-page';

// The blocking twin of the organiser page, to which `?noscript` is rewritten.
export const getStaticPaths: GetStaticPaths = () => ({ paths: [], fallback: 'blocking' });

export function getStaticProps(context: GetStaticPropsContext) {
  return organiserProps(context);
}

export default OrganiserScreen;

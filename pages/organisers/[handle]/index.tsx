import type { GetStaticPaths, GetStaticPropsContext } from 'next';
import { useRouter } from 'next/router';
import { OrganiserScreen } from '@/components/organisers/organiser-screen';
import { OrganiserSkeleton } from '@/components/organisers/organiser-skeleton';
import { layout } from '@/.messages/layout';
import { importMessages } from '@/lib/platform/browser/import-messages';
import {
  organiserProps,
  type OrganiserPage as Props,
} from '@/lib/screens/organisers/organiser-page';

// ISR with a fallback: the first visitor sees a skeleton at once, while the page is generated.
export const getStaticPaths: GetStaticPaths = () => ({ paths: [], fallback: true });

export function getStaticProps(context: GetStaticPropsContext) {
  return organiserProps(context);
}

export default function OrganiserPage(props: Props) {
  return useRouter().isFallback ? <OrganiserSkeleton /> : <OrganiserScreen {...props} />;
}

// The skeleton has no props to bring them.
OrganiserPage.messages = importMessages({ layout });

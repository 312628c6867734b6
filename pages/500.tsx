import type { GetStaticPropsContext } from 'next';
import { ProblemScreen } from '@/components/layout/problem-screen';
import { liveProps } from '@/lib/platform/page-cache/live-props';

// ISR: the site's name and colours come from memory, so this needs no database.
export function getStaticProps(context: GetStaticPropsContext) {
  return liveProps(context, { messages: ['problems'], tags: [], load: async () => ({}) });
}

export default function ServerErrorPage() {
  return <ProblemScreen status={500} />;
}

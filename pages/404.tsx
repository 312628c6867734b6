import type { GetStaticPropsContext } from 'next';
import { ProblemScreen } from '@/components/layout/problem-screen';
import { liveProps } from '@/lib/platform/page-cache/live-props';

// ISR: only the running site knows its name and colours.
export function getStaticProps(context: GetStaticPropsContext) {
  return liveProps(context, { messages: ['problems'], tags: [], load: async () => ({}) });
}

export default function NotFoundPage() {
  return <ProblemScreen status={404} />;
}

import type { GetStaticPaths, GetStaticPropsContext } from 'next';
import { withLabLayout } from '@/components/lab/lab-layout';
import { Specimen, type SpecimenProps } from '@/components/lab/specimen';
import { pathsBuiltAhead, specimenProps } from '@/lib/screens/lab/specimen-props';

// The first visitor to any other id waits while the page is generated.
export const getStaticPaths: GetStaticPaths = () => ({
  paths: pathsBuiltAhead,
  fallback: 'blocking',
});

export function getStaticProps(context: GetStaticPropsContext) {
  return specimenProps(context);
}

export default function BlockingPage({ snapshot }: SpecimenProps) {
  return <Specimen name="fallback-blocking" snapshot={snapshot} />;
}

BlockingPage.getLayout = withLabLayout;

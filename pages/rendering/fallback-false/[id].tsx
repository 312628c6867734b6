import type { GetStaticPaths, GetStaticPropsContext } from 'next';
import { withLabLayout } from '@/components/lab/lab-layout';
import { Specimen, type SpecimenProps } from '@/components/lab/specimen';
import { pathsBuiltAhead, specimenProps } from '@/lib/screens/lab/specimen-props';

// Any other id is a 404, and getStaticProps is not asked.
export const getStaticPaths: GetStaticPaths = () => ({ paths: pathsBuiltAhead, fallback: false });

export function getStaticProps(context: GetStaticPropsContext) {
  return specimenProps(context);
}

export default function FallbackFalsePage({ snapshot }: SpecimenProps) {
  return <Specimen name="fallback-false" snapshot={snapshot} />;
}

FallbackFalsePage.getLayout = withLabLayout;

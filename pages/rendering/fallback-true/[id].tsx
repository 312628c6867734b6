import type { GetStaticPaths, GetStaticPropsContext } from 'next';
import { withLabLayout } from '@/components/lab/lab-layout';
import { Specimen, type SpecimenProps } from '@/components/lab/specimen';
import { form } from '@/data/messages/form';
import { labSpecimen } from '@/data/messages/lab-specimen';
import { layout } from '@/data/messages/layout';
import { pathsBuiltAhead, specimenProps } from '@/lib/screens/lab/specimen-props';

// Any other id is first rendered without props, while the browser asks for them.
export const getStaticPaths: GetStaticPaths = () => ({ paths: pathsBuiltAhead, fallback: true });

export function getStaticProps(context: GetStaticPropsContext) {
  return specimenProps(context);
}

export default function FallbackTruePage({ snapshot }: SpecimenProps) {
  return <Specimen name="fallback-true" snapshot={snapshot} />;
}

FallbackTruePage.getLayout = withLabLayout;
FallbackTruePage.catalogues = { layout, form, labSpecimen };

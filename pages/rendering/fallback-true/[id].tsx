import type { GetStaticPaths, GetStaticPropsContext } from 'next';
import { withLabLayout } from '@/components/lab/lab-layout';
import { Specimen, type SpecimenProps } from '@/components/lab/specimen';
import { form } from '@/.messages/form';
import { labSpecimen } from '@/.messages/labSpecimen';
import { layout } from '@/.messages/layout';
import { importMessages } from '@/lib/platform/browser/import-messages';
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
FallbackTruePage.messages = importMessages({ layout, form, labSpecimen });

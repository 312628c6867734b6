import type { GetStaticPropsContext } from 'next';
import { withLabLayout } from '@/components/lab/lab-layout';
import { Specimen, type SpecimenProps } from '@/components/lab/specimen';
import { specimenProps } from '@/lib/screens/lab/specimen-props';

// SSG: this runs once, in the build.
export function getStaticProps(context: GetStaticPropsContext) {
  return specimenProps(context);
}

export default function SsgPage({ snapshot }: SpecimenProps) {
  return <Specimen name="ssg" snapshot={snapshot} />;
}

SsgPage.getLayout = withLabLayout;

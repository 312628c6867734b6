import type { GetServerSidePropsContext } from 'next';
import { withLabLayout } from '@/components/lab/lab-layout';
import { Specimen, type SpecimenProps } from '@/components/lab/specimen';
import { specimenProps } from '@/lib/screens/lab/specimen-props';

// SSR: this runs for every request.
export function getServerSideProps(context: GetServerSidePropsContext) {
  return specimenProps(context);
}

export default function SsrPage({ snapshot }: SpecimenProps) {
  return <Specimen name="ssr" snapshot={snapshot} />;
}

SsrPage.getLayout = withLabLayout;

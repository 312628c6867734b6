import type { GetStaticPropsContext } from 'next';
import { withLabLayout } from '@/components/lab/lab-layout';
import { Specimen, type SpecimenProps } from '@/components/lab/specimen';
import { specimenProps } from '@/lib/screens/lab/specimen-props';

// Timed ISR: a request after 10 seconds gets the old page, and starts a new one.
export async function getStaticProps(context: GetStaticPropsContext) {
  return { ...(await specimenProps(context)), revalidate: 10 };
}

export default function IsrPage({ snapshot }: SpecimenProps) {
  return <Specimen name="isr" snapshot={snapshot} />;
}

IsrPage.getLayout = withLabLayout;

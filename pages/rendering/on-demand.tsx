import type { GetStaticPropsContext } from 'next';
import { withLabLayout } from '@/components/lab/lab-layout';
import { Specimen, type SpecimenProps } from '@/components/lab/specimen';
import { stampedSpecimenProps } from '@/lib/screens/lab/specimen-props';

// On-demand ISR: no timer. The route that changes the data calls res.revalidate().
export function getStaticProps(context: GetStaticPropsContext) {
  return stampedSpecimenProps(context);
}

export default function OnDemandPage({ snapshot }: SpecimenProps) {
  return <Specimen name="on-demand" snapshot={snapshot} />;
}

OnDemandPage.getLayout = withLabLayout;

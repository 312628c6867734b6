import type { GetStaticPropsContext } from 'next';
import { withLabLayout } from '@/components/lab/lab-layout';
import { Specimen, type SpecimenProps } from '@/components/lab/specimen';
import { specimenProps } from '@/lib/screens/lab/specimen-props';

// SSG, except in draft mode: then this runs for every request, and nothing is cached.
export function getStaticProps(context: GetStaticPropsContext) {
  return specimenProps(context, { withDraft: context.draftMode });
}

export default function DraftPage({ snapshot }: SpecimenProps) {
  return <Specimen name="draft" snapshot={snapshot} />;
}

DraftPage.getLayout = withLabLayout;

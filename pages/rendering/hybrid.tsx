import type { GetStaticPropsContext } from 'next';
import useSWR from 'swr';
import { withLabLayout } from '@/components/lab/lab-layout';
import { Specimen, type SpecimenProps } from '@/components/lab/specimen';
import { getJson } from '@/lib/platform/browser/request';
import { useLocale } from '@/lib/platform/i18n/hooks';
import { snapshotApi } from '@/lib/screens/lab/paths';
import type { Snapshot } from '@/lib/screens/lab/snapshot';
import { specimenProps } from '@/lib/screens/lab/specimen-props';

// ISR puts a recent list in the HTML.
export async function getStaticProps(context: GetStaticPropsContext) {
  return { ...(await specimenProps(context)), revalidate: 10 };
}

// SWR starts from that list, and replaces it with the current one.
export default function HybridPage({ snapshot }: SpecimenProps) {
  const { data, error } = useSWR<Snapshot>(snapshotApi(useLocale()), getJson, {
    fallbackData: snapshot,
    refreshInterval: 3000,
  });
  return <Specimen name="hybrid" snapshot={data} failed={Boolean(error)} />;
}

HybridPage.getLayout = withLabLayout;

import useSWR from 'swr';
import { withLabLayout } from '@/components/lab/lab-layout';
import { Specimen } from '@/components/lab/specimen';
import { form } from '@/.messages/form';
import { labSpecimen } from '@/.messages/labSpecimen';
import { layout } from '@/.messages/layout';
import { importMessages } from '@/lib/platform/browser/import-messages';
import { getJson } from '@/lib/platform/browser/request';
import { useLocale } from '@/lib/platform/i18n/hooks';
import { snapshotApi } from '@/lib/screens/lab/paths';
import type { Snapshot } from '@/lib/screens/lab/snapshot';

// Client-side: the HTML is a static shell, and the browser fetches the list.
export default function CsrPage() {
  const { data, error } = useSWR<Snapshot>(snapshotApi(useLocale()), getJson, {
    refreshInterval: 3000,
  });
  return <Specimen name="csr" snapshot={data} failed={Boolean(error)} />;
}

CsrPage.getLayout = withLabLayout;
CsrPage.messages = importMessages({ layout, form, labSpecimen });

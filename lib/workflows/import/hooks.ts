import useSWR from 'swr';
import { getJson } from '@/lib/platform/browser/request';
import { importApi } from '@/lib/workflows/import/paths';
import type { PublicImport } from '@/lib/workflows/import/public-import';

export interface ImportReply {
  import: PublicImport;
}

export const isUnderWay = ({ status }: PublicImport) =>
  status === 'importing' || status === 'undoing';

/** An import, which is asked for again and again while it is under way. */
export function useImport(first: PublicImport) {
  const { data, mutate } = useSWR<ImportReply>(importApi(first.id), getJson, {
    fallbackData: { import: first },
    revalidateOnFocus: false,
    // A new function each time, so that SWR starts its timer when the status changes.
    refreshInterval: (latest) => (isUnderWay(latest?.import ?? first) ? 500 : 0),
    dedupingInterval: 0,
  });
  const job = data?.import ?? first;
  return { job, show: (reply: ImportReply) => mutate(reply, { revalidate: false }) };
}

/** Of a component that shows an import and can change it. */
export interface ImportProps {
  job: PublicImport;
  onChange(reply: ImportReply): unknown;
}

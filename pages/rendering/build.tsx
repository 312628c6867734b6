import type { GetServerSidePropsContext } from 'next';
import { BuildScreen } from '@/components/lab/build-screen';
import { withLabLayout } from '@/components/lab/lab-layout';
import { personalProps } from '@/lib/platform/http/personal-props';
import { requireLab } from '@/lib/screens/lab/version';
import { buildTable, type BuildTable } from '@/lib/tools/report/running-build';

// SSR: a build cannot describe itself before it has ended. Sorting is shallow routing.
export function getServerSideProps(context: GetServerSidePropsContext) {
  return personalProps(context, {
    messages: ['labReport', 'labSpecimen'],
    async load() {
      requireLab();
      return { table: await buildTable(context.req.socket, context.query.chunks) };
    },
  });
}

export default function BuildPage({ table }: { table: BuildTable | null }) {
  return <BuildScreen table={table} />;
}

BuildPage.getLayout = withLabLayout;

import type { GetServerSidePropsContext } from 'next';
import { BuildScreen } from '@/components/lab/build-screen';
import { withLabLayout } from '@/components/lab/lab-layout';
import { personalProps } from '@/lib/platform/http/personal-props';
import { requireLab } from '@/lib/screens/lab/version';
import { routesOfRunningBuild } from '@/lib/tools/report/running-build';
import type { RouteReport } from '@/lib/tools/report/schema';

// SSR: a build cannot describe itself before it has ended. Sorting is shallow routing.
export function getServerSideProps(context: GetServerSidePropsContext) {
  return personalProps(context, {
    messages: ['labReport', 'labSpecimen'],
    async load() {
      requireLab();
      return { routes: await routesOfRunningBuild() };
    },
  });
}

export default function BuildPage({ routes }: { routes: RouteReport[] | null }) {
  return <BuildScreen routes={routes} />;
}

BuildPage.getLayout = withLabLayout;

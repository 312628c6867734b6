import type { GetServerSidePropsContext } from 'next';
import { withLabLayout } from '@/components/lab/lab-layout';
import { LabScreen } from '@/components/lab/lab-screen';
import { personalProps } from '@/lib/http/personal-props';
import { currentVersion, requireLab } from '@/lib/lab/version';

// SSR: it shows the version that the specimens are compared with.
export function getServerSideProps(context: GetServerSidePropsContext) {
  return personalProps(context, {
    messages: ['lab', 'labSpecimen', 'form'],
    async load() {
      requireLab();
      return { version: await currentVersion() };
    },
  });
}

export default function LabPage({ version }: { version: number }) {
  return <LabScreen version={version} />;
}

LabPage.getLayout = withLabLayout;

import type { GetServerSidePropsContext } from 'next';
import { withLabLayout } from '@/components/lab/lab-layout';
import { LabScreen, type LabProps } from '@/components/lab/lab-screen';
import figures from '@/data/strategy-figures.json';
import { personalProps } from '@/lib/platform/http/personal-props';
import { labState, requireLab } from '@/lib/screens/lab/version';

// SSR: it shows the version that the specimens are compared with.
export function getServerSideProps(context: GetServerSidePropsContext) {
  return personalProps(context, {
    messages: ['lab', 'labSpecimen', 'form'],
    async load() {
      requireLab();
      return { state: await labState(), figures };
    },
  });
}

export default function LabPage(props: LabProps) {
  return <LabScreen {...props} />;
}

LabPage.getLayout = withLabLayout;

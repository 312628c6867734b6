import { withLabLayout } from '@/components/lab/lab-layout';
import { Specimen } from '@/components/lab/specimen';
import { form } from '@/.messages/form';
import { labSpecimen } from '@/.messages/labSpecimen';
import { layout } from '@/.messages/layout';
import { importMessages } from '@/lib/platform/browser/import-messages';
import { useLocale } from '@/lib/platform/i18n/hooks';
import { FIRST_VERSION, snapshotOf } from '@/lib/screens/lab/snapshot';

// Automatically static: with no data function, the list is part of the code.
export default function StaticPage() {
  const snapshot = snapshotOf({
    version: FIRST_VERSION,
    locale: useLocale(),
    by: 'build',
    at: process.env.BUILT_AT,
  });
  return <Specimen name="static" snapshot={snapshot} />;
}

StaticPage.getLayout = withLabLayout;
StaticPage.messages = importMessages({ layout, form, labSpecimen });

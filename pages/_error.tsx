import { ProblemScreen } from '@/components/layout/problem-screen';
import { layout } from '@/.messages/layout';
import { problems } from '@/.messages/problems';
import { importMessages } from '@/lib/platform/browser/import-messages';

// For the statuses without a page of their own, and for a crash in the browser. It gets no props.
export default function ErrorPage() {
  return <ProblemScreen status={500} />;
}

ErrorPage.messages = importMessages({ layout, problems });

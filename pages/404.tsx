import { ProblemScreen } from '@/components/layout/problem-screen';
import { layout } from '@/.messages/layout';
import { problems } from '@/.messages/problems';
import { importMessages } from '@/lib/platform/browser/import-messages';

// Automatically static.
export default function NotFoundPage() {
  return <ProblemScreen status={404} />;
}

NotFoundPage.messages = importMessages({ layout, problems });

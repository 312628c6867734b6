import { ProblemScreen } from '@/components/layout/problem-screen';
import { layout } from '@/data/messages/layout';
import { problems } from '@/data/messages/problems';

// Automatically static.
export default function NotFoundPage() {
  return <ProblemScreen status={404} />;
}

NotFoundPage.catalogues = { layout, problems };

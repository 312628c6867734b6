import { ProblemScreen } from '@/components/layout/problem-screen';
import { layout } from '@/data/messages/layout';
import { problems } from '@/data/messages/problems';

// Automatically static.
export default function ServerErrorPage() {
  return <ProblemScreen status={500} />;
}

ServerErrorPage.catalogues = { layout, problems };

import { DashboardLayout } from '@/components/dashboard/dashboard-layout';
import { Figures } from '@/components/dashboard/figures';
import { Notice } from '@/components/ui/notice';
import { PageHeading } from '@/components/ui/structure';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { isUnderWay, useImport } from '@/lib/workflows/import/hooks';
import type { PublicImport } from '@/lib/workflows/import/public-import';
import { SubscribeForm } from '@/components/sources/subscribe-form';
import { Decision } from './decision';
import { Outcome } from './outcome';
import { PreviewList } from './preview-list';
import { ProblemList } from './problem-list';
import { Progress } from './progress';
import { ReadingSettings } from './reading-settings';

interface Props {
  viewer: Viewer;
  first: PublicImport;
  timeZones: string[];
}

export function ImportScreen({ viewer, first, timeZones }: Props) {
  const t = useMessages('importing');
  const { job, show } = useImport(first);
  const { status, counts, question } = job;
  const isPreview = status === 'preview';

  return (
    <DashboardLayout viewer={viewer} title={t('title')}>
      <PageHeading
        title={t(status)}
        lead={isPreview ? `${job.name} · ${t('previewLead')}` : job.name}
      />
      {question && (
        <Notice tone="warning" role="status">
          {question}
        </Notice>
      )}
      {!question && (isPreview || status === 'imported') && (
        <Figures
          figures={[
            [t('create'), counts.create],
            [t('update'), counts.update],
            [t('keep'), counts.keep],
            [t('problems'), job.problemCount],
          ]}
        />
      )}
      {isPreview && <ReadingSettings job={job} timeZones={timeZones} onChange={show} />}
      {isPreview &&
        (job.feed ? <SubscribeForm job={job} /> : <Decision job={job} onChange={show} />)}
      {isUnderWay(job) && <Progress job={job} />}
      {!isPreview && !isUnderWay(job) && <Outcome job={job} onChange={show} />}
      {(isPreview || status === 'imported') && <ProblemList job={job} />}
      {isPreview && <PreviewList job={job} />}
    </DashboardLayout>
  );
}

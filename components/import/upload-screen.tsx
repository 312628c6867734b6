import { DashboardLayout } from '@/components/dashboard/dashboard-layout';
import { Badge } from '@/components/ui/badge';
import { Link } from '@/components/ui/link';
import { RowItem, Rows } from '@/components/ui/rows';
import { Note, PageHeading, Section } from '@/components/ui/structure';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { importPath } from '@/lib/workflows/import/paths';
import type { ImportSummary } from '@/lib/workflows/import/public-import';
import { ForPublishers } from '@/components/dashboard/for-publishers';
import { Sources } from '@/components/sources/sources';
import type { PublicSource } from '@/lib/workflows/sources/queries';
import { FileDrop } from './file-drop';

const tones = {
  preview: 'accent',
  importing: 'warning',
  imported: 'good',
  undoing: 'warning',
  undone: 'neutral',
  failed: 'bad',
} as const;

interface Props {
  viewer: Viewer;
  recent: ImportSummary[];
  sources: PublicSource[];
}

export function UploadScreen({ viewer, recent, sources }: Props) {
  const t = useMessages('importing');
  return (
    <DashboardLayout viewer={viewer} title={t('title')}>
      <PageHeading title={t('title')} lead={t('lead')} />
      <ForPublishers viewer={viewer}>
        <Section>
          <FileDrop />
          <Note>
            <Link href="/guides/importing">{t('guide')}</Link>
          </Note>
        </Section>
        <Sources first={sources} />
        {recent.length > 0 && (
          <Section title={t('recent')} card>
            <Rows label={t('recent')}>
              {recent.map(({ id, name, date, total, status }) => (
                <RowItem
                  key={id}
                  title={<Link href={importPath(id)}>{name}</Link>}
                  badges={<Badge tone={tones[status]}>{t(status)}</Badge>}
                  lines={[`${date} · ${t('eventCount', { count: total })}`]}
                />
              ))}
            </Rows>
          </Section>
        )}
      </ForPublishers>
    </DashboardLayout>
  );
}

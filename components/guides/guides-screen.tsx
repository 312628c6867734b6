import { PageHead } from '@/components/layout/page-head';
import { Link } from '@/components/ui/link';
import { Column, PageHeading } from '@/components/ui/structure';
import type { Guide } from '@/lib/features/guides/queries';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './guides.module.scss';

export function GuidesScreen({ guides }: { guides: Omit<Guide, 'html'>[] }) {
  const t = useMessages('guides');
  return (
    <Column width="medium">
      <PageHead title={t('title')} description={t('lead')} />
      <PageHeading title={t('title')} lead={t('lead')} />
      <ul className={styles.guides}>
        {guides.map(({ slug, title, summary }) => (
          <li key={slug}>
            <Link href={`/guides/${slug}`}>
              <h2>{title}</h2>
              <p>{summary}</p>
            </Link>
          </li>
        ))}
      </ul>
    </Column>
  );
}

import { PageHead } from '@/components/layout/page-head';
import { Link } from '@/components/ui/link';
import { Prose } from '@/components/ui/prose';
import { Column, PageHeading } from '@/components/ui/structure';
import type { Guide } from '@/lib/features/guides/queries';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './guides.module.scss';

export function GuideScreen({ guide }: { guide: Guide }) {
  const t = useMessages('guides');
  return (
    <Column width="medium">
      <PageHead title={guide.title} description={guide.summary} />
      <PageHeading title={guide.title} lead={guide.summary} />
      <div className={styles.guide} lang={guide.language}>
        <Prose html={guide.html} />
      </div>
      <Link href="/guides">{t('all')}</Link>
    </Column>
  );
}

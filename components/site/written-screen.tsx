import { PageHead } from '@/components/layout/page-head';
import { Prose } from '@/components/ui/prose';
import { Column, PageHeading } from '@/components/ui/structure';
import type { WrittenPage } from '@/lib/screens/site/written-page';

export function WrittenScreen({ title, language, html }: WrittenPage) {
  return (
    <article lang={language}>
      <Column width="medium">
        <PageHead title={title} />
        <PageHeading title={title} />
        <Prose html={html} />
      </Column>
    </article>
  );
}

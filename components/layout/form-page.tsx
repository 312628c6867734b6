import type { ReactNode } from 'react';
import { Column, PageHeading } from '@/components/ui/structure';
import { PageHead } from './page-head';

interface Props {
  title: string;
  lead: string;
  noindex?: boolean;
  children?: ReactNode;
}

/** A page that is one form under a heading. */
export function FormPage({ title, lead, noindex, children }: Props) {
  return (
    <Column width="narrow">
      <PageHead title={title} description={lead} noindex={noindex} />
      <PageHeading title={title} lead={lead} />
      {children}
    </Column>
  );
}

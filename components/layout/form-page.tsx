import type { ReactNode } from 'react';
import { Column, PageHeading } from '@/components/ui/structure';
import { PageHead } from './page-head';

interface Props {
  title: string;
  lead: string;
  unlisted?: boolean;
  children?: ReactNode;
}

/** A page that is one form under a heading. */
export function FormPage({ title, lead, unlisted, children }: Props) {
  return (
    <Column width="narrow">
      <PageHead title={title} description={lead} unlisted={unlisted} />
      <PageHeading title={title} lead={lead} />
      {children}
    </Column>
  );
}

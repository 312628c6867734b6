import type { ReactNode } from 'react';
import { Input } from '@/components/ui/fields';
import { NextPage } from '@/components/ui/next-page';
import { Rows } from '@/components/ui/rows';
import { Note, Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';

interface Props {
  label: string;
  q: string;
  nextCursor: string | null;
  children: ReactNode[];
}

export function SearchableList({ label, q, nextCursor, children }: Props) {
  const t = useMessages('admin');
  return (
    <Section card>
      <form role="search">
        <Input name="q" type="search" label={t('search')} defaultValue={q} />
      </form>
      {children.length === 0 && <Note>{t('nothing')}</Note>}
      <Rows label={label}>{children}</Rows>
      <NextPage cursor={nextCursor} />
    </Section>
  );
}

import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Input } from '@/components/ui/fields';
import { NextPage } from '@/components/ui/next-page';
import { Rows } from '@/components/ui/rows';
import { Note, Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';

interface Props {
  label: string;
  hint?: string;
  q: string;
  /** Whose list it is, which a search then stays within. */
  account?: { id: string; name: string } | null;
  nextCursor: string | null;
  children: ReactNode[];
}

export function SearchableList({ label, hint, q, account, nextCursor, children }: Props) {
  const t = useMessages('admin');
  return (
    <Section
      card
      title={account ? t('eventsOf', { name: account.name }) : label}
      action={
        account && (
          <ButtonLink href="/dashboard/admin/events" small>
            {t('showAll')}
          </ButtonLink>
        )
      }
    >
      <form role="search">
        <Input name="q" type="search" label={t('search')} hint={hint} defaultValue={q} key={q} />
        {account && <input type="hidden" name="account" value={account.id} />}
      </form>
      {children.length === 0 && <Note>{t('nothing')}</Note>}
      <Rows label={label}>{children}</Rows>
      <NextPage cursor={nextCursor} />
    </Section>
  );
}

import { useRouter } from 'next/router';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { ButtonLink } from './button';

/** Continues a list that the server renders, with the rest of the query kept. */
export function NextPage({ cursor }: { cursor: string | null }) {
  const t = useMessages('dashboard');
  const { pathname, query } = useRouter();
  return (
    cursor && (
      <ButtonLink href={{ pathname, query: { ...query, cursor } }}>{t('nextPage')}</ButtonLink>
    )
  );
}

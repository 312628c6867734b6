import { useState } from 'react';
import useSWR from 'swr';
import { getJson } from '@/lib/platform/browser/request';
import { usePages } from '@/lib/platform/browser/use-pages';
import { eventApi, withQuery } from '@/lib/features/events/paths';
import type { MailPage, MailingSummary } from '@/lib/features/mailings/queries';

const live = { refreshInterval: 3000 };

type MailRow = MailPage['mail'][number] & { account?: string | null };

/** A list of mail that keeps itself current, and can be narrowed to one status. */
export function useMail<Page extends Pick<MailPage, 'counts' | 'nextCursor'> & { mail: MailRow[] }>(
  url: string,
  rendered: Page,
) {
  const [status, show] = useState('');
  const { pages, ...rest } = usePages<Page>(
    (cursor) => withQuery(url, { status, cursor }),
    status ? undefined : rendered,
    live,
  );
  return { mail: pages.flatMap((page) => page.mail), latest: pages[0] ?? rendered, show, ...rest };
}
export type MailList = ReturnType<typeof useMail>;

export function useMailings(slug: string, rendered: MailingSummary[]) {
  const { data, mutate } = useSWR(
    `${eventApi(slug)}/messages`,
    getJson<{ messages: MailingSummary[] }>,
    live,
  );
  return { mailings: data?.messages ?? rendered, refresh: () => mutate() };
}

import useSWR from 'swr';
import { getJson } from '@/lib/platform/browser/request';
import { usePages } from '@/lib/platform/browser/use-pages';
import { eventApi, withQuery } from '@/lib/features/events/paths';
import type { MailPage, MailingSummary } from '@/lib/features/mailings/queries';

const live = { refreshInterval: 3000 };

export function useMail(slug: string, status: string, rendered: MailPage) {
  const { pages, ...rest } = usePages<MailPage>(
    (cursor) => withQuery(`${eventApi(slug)}/mail`, { status, cursor }),
    status ? undefined : rendered,
    live,
  );
  return {
    mail: pages.flatMap((page) => page.mail),
    counts: (pages[0] ?? rendered).counts,
    ...rest,
  };
}

export function useMailings(slug: string, rendered: MailingSummary[]) {
  const { data, mutate } = useSWR(
    `${eventApi(slug)}/messages`,
    getJson<{ messages: MailingSummary[] }>,
    live,
  );
  return { mailings: data?.messages ?? rendered, refresh: () => mutate() };
}

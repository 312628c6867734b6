import { useEffect, useState } from 'react';
import useSWR from 'swr';
import { withQuery } from '@/lib/features/events/paths';
import { getJson, send, type RequestError } from '@/lib/platform/browser/request';
import type { Effects } from './effects';
import type { DatesPreview } from './series-dates';

const TYPING_PAUSE_MS = 400;

const preview = { keepPreviousData: true, shouldRetryOnError: false };

/** What is wrong with the input of a preview, in words. */
export const problemOf = (error?: RequestError) =>
  Object.values(error?.body?.fields ?? {})[0] ?? error?.body?.message;

export function useDatesPreview(repetition: {
  start: string;
  timeZone: string;
  repeat: string | null;
}) {
  const url = withQuery('/api/previews/dates', repetition);
  return useSWR<DatesPreview, RequestError>(url, getJson, preview);
}

export const fetchEffects = (slug: string, scope: string, changes: object) =>
  send<Effects>('POST', withQuery(`/api/previews/edit/${slug}`, { scope }), changes);

/** What these changes would do, asked once typing pauses. Null asks nothing. */
export function useEffects(slug: string, scope: string, changes: object | null) {
  const typed = changes && JSON.stringify(changes);
  const [asked, setAsked] = useState<string | null>(null);
  useEffect(() => {
    const timer = setTimeout(() => setAsked(typed), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  const { data, error, isValidating } = useSWR<Effects, RequestError>(
    asked && ['effects', slug, scope, asked],
    () => fetchEffects(slug, scope, JSON.parse(asked ?? '{}')),
    { ...preview, dedupingInterval: 0 },
  );
  return {
    effects: typed && !error ? data : undefined,
    problem: typed ? problemOf(error) : undefined,
    isCurrent: asked === typed && !isValidating,
  };
}

import { useEffect, useState, type ReactNode } from 'react';
import { getJson } from '@/lib/platform/browser/request';
import { IdentityContext, useIdentity } from '@/lib/platform/site/hooks';
import type { Identity } from '@/lib/platform/site/identity';

/** Specimens keep Next's own strategies, so their HTML cannot know whose site this is. They ask. */
export function LabIdentity({ children }: { children: ReactNode }) {
  const given = useIdentity();
  const [fetched, setFetched] = useState<Identity>();

  useEffect(() => {
    if (!given.name) getJson<Identity>('/api/site/identity').then(setFetched, () => {});
  }, [given.name]);

  return <IdentityContext value={fetched ?? given}>{children}</IdentityContext>;
}

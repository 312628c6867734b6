import { useEffect, useState, type ReactNode } from 'react';
import { getJson } from '@/lib/platform/browser/request';
import { IdentityContext, useIdentity } from '@/lib/platform/site/hooks';
import type { Identity } from '@/lib/platform/site/identity';

/** A specimen's HTML may date from the build, so the browser fetches the site's name and colours. */
export function LabIdentity({ children }: { children: ReactNode }) {
  const given = useIdentity();
  const [fetched, setFetched] = useState<Identity>();

  useEffect(() => {
    if (!given.name) getJson<Identity>('/api/site/identity').then(setFetched, () => {});
  }, [given.name]);

  return <IdentityContext value={fetched ?? given}>{children}</IdentityContext>;
}

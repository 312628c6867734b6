import { useEffect, useState } from 'react';
import { getJson } from '@/lib/platform/browser/request';

/** Pages from the build cannot know the site's name. They keep the last page's, or else ask for it. */
export function useSiteName(given?: string): string | undefined {
  const [known, setKnown] = useState(given);
  if (given && given !== known) setKnown(given);

  useEffect(() => {
    if (!known)
      getJson<{ name: string }>('/api/site').then(
        ({ name }) => setKnown(name),
        () => {},
      );
  }, [known]);

  return known;
}

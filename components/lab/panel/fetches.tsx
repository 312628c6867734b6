import { useEffect, useState } from 'react';
import { mutate } from 'swr';
import { useMessages } from '@/lib/platform/i18n/hooks';

interface Fetched {
  count: number;
  ms: number;
}

/** A key is the address itself, or a list that holds the address or its last segment. */
function isFetchedBySwr(address: string): boolean {
  const parts: unknown[] = [];
  // A filter that matches no key changes none. `useSWRConfig` would add bytes to every page.
  void mutate((key) => {
    parts.push(...[key].flat());
    return false;
  });
  const names = [address, address.split('/').at(-1)];
  return address.startsWith('/api/') && names.some((name) => parts.includes(name));
}

/** The browser lists every request, and SWR's keys tell which addresses are its own. */
function useFetches(since: number) {
  const [fetches, setFetches] = useState<Record<string, Fetched>>({});

  useEffect(() => {
    const observer = new PerformanceObserver((list) => {
      for (const { name, startTime, duration } of list.getEntries()) {
        const address = name.replace(location.origin, '');
        if (startTime < since || !isFetchedBySwr(address)) continue;
        setFetches((all) => ({
          ...all,
          [address]: { count: (all[address]?.count ?? 0) + 1, ms: Math.round(duration) },
        }));
      }
    });
    observer.observe({ type: 'resource', buffered: true });
    return () => observer.disconnect();
  }, [since]);

  return Object.entries(fetches);
}

export function Fetches({ since }: { since: number }) {
  const t = useMessages('labPanel');
  const fetches = useFetches(since);
  if (fetches.length === 0) return t('nothingFetched');
  return (
    <ul>
      {fetches.map(([address, { count, ms }]) => (
        <li key={address}>
          {t('times', { count, ms })}
          <code>{address}</code>
        </li>
      ))}
    </ul>
  );
}

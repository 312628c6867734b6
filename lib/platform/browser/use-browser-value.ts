import { useSyncExternalStore } from 'react';

const never = () => () => {};

/** Something only the browser knows. It is null on the server and during hydration. */
export function useBrowserValue<T extends string | boolean>(read: () => T | null): T | null {
  return useSyncExternalStore(never, read, () => null);
}

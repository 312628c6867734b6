import { useMemo, useSyncExternalStore } from 'react';

const listeners = new Set<() => void>();
/** What could not be stored, as in some private windows, still holds until the page is left. */
const unstored = new Map<string, string | null>();

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function read(key: string): string | null {
  try {
    return unstored.has(key) ? (unstored.get(key) ?? null) : sessionStorage.getItem(key);
  } catch {
    return null;
  }
}

function write(key: string, json: string | null): void {
  try {
    if (json === null) sessionStorage.removeItem(key);
    else sessionStorage.setItem(key, json);
    unstored.delete(key);
  } catch {
    unstored.set(key, json);
  }
  listeners.forEach((listener) => listener());
}

/** State that outlives a reload, and a detour to sign in, for as long as the tab is open. */
export function useStored<T>(key: string) {
  const json = useSyncExternalStore(
    subscribe,
    () => read(key),
    () => null,
  );
  const value = useMemo(() => JSON.parse(json ?? 'null') as T | null, [json]);

  function update(change: (earlier: T | null) => T | null) {
    const next = change(JSON.parse(read(key) ?? 'null'));
    write(key, next && JSON.stringify(next));
  }

  return [value, update] as const;
}

import { useSyncExternalStore } from 'react';

// Every page loads this, so it only reads. components/tickets/device-memory.ts writes.

/** Holds the tickets that were opened in this browser, and their holder's name and address. */
export const MEMORY_KEY = 'turnout.visitor';

/** Null also where storage is refused, or holds something that cannot be read. */
export function readMemory(): string | null {
  try {
    const json = localStorage.getItem(MEMORY_KEY);
    return JSON.parse(json ?? 'null') ? json : null;
  } catch {
    return null;
  }
}

function subscribe(listener: () => void) {
  addEventListener('storage', listener);
  return () => removeEventListener('storage', listener);
}

/** As JSON. Null if nothing is remembered, and on the server, so cached pages are alike for everyone. */
export const useMemoryJson = () => useSyncExternalStore(subscribe, readMemory, () => null);

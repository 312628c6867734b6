import { forgetSettings } from '@/lib/platform/config/settings';

const timers = [
  'hrtime',
  'nextTick',
  'performance',
  'queueMicrotask',
  'setImmediate',
  'clearImmediate',
  'setInterval',
  'clearInterval',
  'setTimeout',
  'clearTimeout',
] as const;

/** Stops `Date` at an instant until the test ends. Timers keep running. */
export function setClock(now: string | number | Date) {
  jest.useFakeTimers({ now: new Date(now), doNotFake: [...timers] });
}

/** Runs `work` with other settings. */
export async function withSettings(
  variables: Record<string, string>,
  work: () => Promise<unknown>,
) {
  const before = Object.fromEntries(
    Object.keys(variables).map((name) => [name, process.env[name] ?? '']),
  );
  Object.assign(process.env, variables);
  forgetSettings();
  try {
    await work();
  } finally {
    Object.assign(process.env, before);
    forgetSettings();
  }
}

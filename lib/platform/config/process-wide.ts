/**
 * One value for the whole process. A module variable is not enough: Next loads a module once for
 * each bundle that uses it, and again after every edit in development.
 */
export function processWide<T>(name: string, create: () => T): T {
  const values = globalThis as unknown as Record<symbol, T | undefined>;
  return (values[Symbol.for(`turnout.${name}`)] ??= create());
}

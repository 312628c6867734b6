import { imports, underWay } from './schema';

/** Takes up the imports that a crash, a restart or an outage has interrupted. */
export async function resumeImports(): Promise<void> {
  const abandoned = { ...underWay, leasedUntil: { $lt: new Date() } };
  for (const job of await imports.find(abandoned, { limit: 5 }).toArray()) {
    // Loaded only now, because the readers take memory that most sites never need.
    (await import('./run')).runInBackground(job);
  }
}

import type { Job } from '@/lib/jobs/lease';
import { runInBackground, underWay } from './run';
import { imports } from './schema';

/** Takes up the imports that a crash, a restart or an outage has interrupted. */
export async function resumeImports(): Promise<void> {
  const abandoned = { ...underWay, leasedUntil: { $lt: new Date() } };
  for (const job of await imports.find(abandoned, { limit: 5 }).toArray()) runInBackground(job);
}

export const importJobs: Job[] = [{ name: 'imports', everyMs: 5000, run: resumeImports }];

import { database } from '@/lib/db/database';
import { finishDeletions } from '@/lib/events/delete';
import { importJobs } from '@/lib/import/jobs';
import type { Job } from '@/lib/jobs/lease';
import { sweepSeats } from '@/lib/registrations/settle';
import { MINUTE } from '@/lib/time/clock-time';

/** Work that one instance at a time does for the whole site. */
export const jobs: Job[] = [
  { name: 'seats', everyMs: 5000, run: sweepSeats },
  { name: 'deletions', everyMs: MINUTE, run: finishDeletions },
  { name: 'expiry', everyMs: MINUTE, run: async () => (await database()).deleteExpired?.() },
  ...importJobs,
];

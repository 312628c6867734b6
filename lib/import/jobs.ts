import type { Job } from '@/lib/jobs/lease';

export const importJobs: Job[] = [];

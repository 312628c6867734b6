import { eraseDueDetails, nextEventToErase } from '@/lib/attendees/retention';
import { sweepUploads } from '@/lib/covers/sweep';
import { database } from '@/lib/db/database';
import { finishDeletions } from '@/lib/events/delete';
import { resumeImports } from '@/lib/import/resume';
import type { Job } from '@/lib/jobs/lease';
import { deliverMail, isMailDue } from '@/lib/mail/deliver';
import { nextEventWithNews, queueNews } from '@/lib/mailings/changes';
import { nextUnqueuedMessage, queueMessages } from '@/lib/mailings/messages';
import { nextEventToRemindOf, queueReminders } from '@/lib/mailings/reminders';
import { queueDigest } from '@/lib/newsletter/digest';
import { sweepSeats } from '@/lib/registrations/settle';
import { extendSeries, nextSeriesToExtend } from '@/lib/series/create';
import { MINUTE } from '@/lib/time/clock-time';

/** Work that one instance at a time does for the whole site. */
export const jobs: Job[] = [
  { name: 'seats', everyMs: 5000, run: sweepSeats },
  { name: 'mail', everyMs: 300, hasWork: isMailDue, run: deliverMail },
  { name: 'news', everyMs: 1000, hasWork: nextEventWithNews, run: queueNews },
  { name: 'messages', everyMs: 1000, hasWork: nextUnqueuedMessage, run: queueMessages },
  { name: 'reminders', everyMs: 10_000, hasWork: nextEventToRemindOf, run: queueReminders },
  { name: 'series', everyMs: MINUTE, hasWork: nextSeriesToExtend, run: extendSeries },
  { name: 'retention', everyMs: MINUTE, hasWork: nextEventToErase, run: eraseDueDetails },
  { name: 'uploads', everyMs: 10 * MINUTE, run: sweepUploads },
  { name: 'digest', everyMs: 10 * MINUTE, run: queueDigest },
  { name: 'deletions', everyMs: MINUTE, run: finishDeletions },
  { name: 'expiry', everyMs: MINUTE, run: async () => (await database()).deleteExpired?.() },
  { name: 'imports', everyMs: 5000, run: resumeImports },
];

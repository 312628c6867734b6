import { eraseDueDetails, nextEventToErase } from '@/lib/features/attendees/retention';
import { sweepUploads } from '@/lib/workflows/publishing/sweep-covers';
import { database } from '@/lib/platform/db/database';
import { finishDeletions } from '@/lib/workflows/publishing/delete-event';
import { resumeImports } from '@/lib/workflows/import/resume';
import type { Job } from '@/lib/platform/jobs/lease';
import { deliverMail, isMailDue } from '@/lib/platform/mail/deliver';
import type { Mail } from '@/lib/platform/mail/outbox';
import { nextEventToNotify, queueChangeNotices } from '@/lib/features/mailings/changes';
import { nextUnqueuedMailing, queueMailings } from '@/lib/features/mailings/send-mailing';
import { nextEventToRemindOf, queueReminders } from '@/lib/features/mailings/reminders';
import { nextEventToAskAbout, queueFeedbackQuestions } from '@/lib/features/feedback/ask';
import { nextEventToAnnounce, queueAnnouncements } from '@/lib/features/followers/announce';
import { isStillAnnouncing } from '@/lib/features/followers/refresh';
import { queueDigest } from '@/lib/features/newsletter/digest';
import { nextPaymentDue, reconcileDue } from '@/lib/features/payments/reconcile';
import { sweepSeats } from '@/lib/features/registrations/settle';
import { extendSeries, nextSeriesToExtend } from '@/lib/workflows/publishing/extend-series';
import { MINUTE } from '@/lib/platform/time/clock-time';
import { foldMail, nextToFold } from '@/lib/features/mail-rules/fold';
import { firstHeldMail, releaseHeldMail } from '@/lib/features/mail-rules/hold';
import { mayGo } from '@/lib/features/mail-rules/rules';
import { nextNotificationDue, queueNotifications } from '@/lib/workflows/notifications/send';
import { applyRetention } from '@/lib/workflows/privacy/retention';
import { sweepEventNotes } from '@/lib/features/events/webhooks';
import { sweepRegistrationNotes } from '@/lib/features/registrations/webhooks';
import { isDeliveryDue, startDeliveries } from '@/lib/platform/webhooks/deliver';
import { auditCardPayments, nextPayeeToAudit } from '@/lib/workflows/cards/audit';
import { nextDueSource, startDueSyncs } from '@/lib/workflows/sources/due';
import {
  isStillInviting,
  nextInviteeToMail,
  queueInviteeMail,
} from '@/lib/features/guest-list/letters';

const mayGoAsItIs = async (mail: Mail) =>
  (await isStillInviting(mail)) && (await isStillAnnouncing(mail)) && mayGo(mail);

/** Work that one instance at a time does for the whole site. */
export const jobs: Job[] = [
  { name: 'seats', everyMs: 5000, run: sweepSeats },
  { name: 'payments', everyMs: 1000, hasWork: nextPaymentDue, run: reconcileDue },
  { name: 'card audit', everyMs: MINUTE, hasWork: nextPayeeToAudit, run: auditCardPayments },
  { name: 'mail', everyMs: 300, hasWork: isMailDue, run: () => deliverMail(mayGoAsItIs) },
  { name: 'held mail', everyMs: 2000, hasWork: firstHeldMail, run: releaseHeldMail },
  { name: 'folded mail', everyMs: 5000, hasWork: nextToFold, run: foldMail },
  { name: 'notifications', everyMs: 5000, hasWork: nextNotificationDue, run: queueNotifications },
  { name: 'news', everyMs: 1000, hasWork: nextEventToNotify, run: queueChangeNotices },
  { name: 'messages', everyMs: 1000, hasWork: nextUnqueuedMailing, run: queueMailings },
  { name: 'guest lists', everyMs: 1000, hasWork: nextInviteeToMail, run: queueInviteeMail },
  { name: 'reminders', everyMs: 10_000, hasWork: nextEventToRemindOf, run: queueReminders },
  { name: 'feedback', everyMs: 5000, hasWork: nextEventToAskAbout, run: queueFeedbackQuestions },
  { name: 'followers', everyMs: MINUTE, hasWork: nextEventToAnnounce, run: queueAnnouncements },
  { name: 'series', everyMs: MINUTE, hasWork: nextSeriesToExtend, run: extendSeries },
  { name: 'retention', everyMs: MINUTE, hasWork: nextEventToErase, run: eraseDueDetails },
  { name: 'site retention', everyMs: 30 * MINUTE, run: applyRetention },
  { name: 'uploads', everyMs: 10 * MINUTE, run: sweepUploads },
  { name: 'digest', everyMs: 10 * MINUTE, run: queueDigest },
  { name: 'deletions', everyMs: MINUTE, run: finishDeletions },
  { name: 'expiry', everyMs: MINUTE, run: async () => (await database()).deleteExpired?.() },
  { name: 'imports', everyMs: 5000, run: resumeImports },
  { name: 'sources', everyMs: 1000, hasWork: nextDueSource, run: startDueSyncs },
  { name: 'webhooks', everyMs: 500, hasWork: isDeliveryDue, run: startDeliveries },
  {
    name: 'webhook notes',
    everyMs: 5000,
    run: () => sweepEventNotes().then(sweepRegistrationNotes),
  },
];

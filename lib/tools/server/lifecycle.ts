import { closeDatabase, database } from '@/lib/platform/db/database';
import { isDatabaseAway } from '@/lib/platform/db/errors';
import { siteSecret } from '@/lib/platform/db/meta';
import { addDemoEventsIfWanted } from '@/lib/workflows/demo/commands';
import { observeRequests } from '@/lib/platform/http/metrics';
import { readSite, requireSite } from '@/lib/platform/site/store';
import { runIfDue } from '@/lib/platform/jobs/lease';
import { repeat, type Stop } from '@/lib/platform/jobs/repeat';
import { announceChanges, exchangeChanges, WHOLE_SITE } from '@/lib/platform/page-cache/changes';
import { freshness } from '@/lib/platform/page-cache/freshness';
import { sweepSeats } from '@/lib/features/registrations/settle';
import { followCoverTakeDowns } from '@/lib/features/covers/take-down';
import { settings } from '@/lib/platform/config/settings';
import { checkSmtpUrlInEnvFile } from '@/lib/platform/config/smtp-url';
import { checkLogin } from '@/lib/platform/mail/check';
import { sweepSavedMail } from '@/lib/platform/mail/saved';
import { MINUTE } from '@/lib/platform/time/clock-time';
import { joinInstances, leaveInstances } from '@/lib/platform/page-cache/instances';
import { jobs } from './jobs';

const POLL_MS = 400;

const stops: Stop[] = [];

async function reportMailLogin(): Promise<void> {
  if (!settings().smtpUrl) return;
  const { isGood, answer } = await checkLogin();
  if (!isGood)
    console.error(`Could not log in to the mail server, so mail waits. Check SMTP_URL. ${answer}`);
}

async function prepareDatabase(): Promise<void> {
  await database();
  await siteSecret();
  await readSite();
  // Pages that were rendered while the database was away lack the site's identity.
  await freshness.expire([WHOLE_SITE]);
  await joinInstances(POLL_MS);
  await addDemoEventsIfWanted();
  await sweepSeats();
  // A mail server that is slow or away must not keep the site from starting.
  reportMailLogin().catch(() => {});
}

/**
 * Starts everything that runs beside the pages. A database that is away is reported and waited for;
 * any other problem with it is thrown.
 */
export async function startSite(): Promise<{ isReady: boolean }> {
  checkSmtpUrlInEnvFile();
  observeRequests();

  let prepared = false;
  const prepare = async () => {
    if (!prepared) await prepareDatabase();
    prepared = true;
  };
  await prepare().catch((error) => {
    if (!isDatabaseAway(error)) throw error;
    console.error(`${(error as Error).message} Turnout keeps trying, and answers 503 until then.`);
  });

  stops.push(
    repeat('page changes', POLL_MS, () => prepare().then(exchangeChanges)),
    // These two look after files, of which each instance has its own.
    repeat('resized covers', 1000, followCoverTakeDowns),
    repeat('saved mail', 10 * MINUTE, sweepSavedMail),
    ...jobs.map((job) =>
      repeat(job.name, Math.min(job.everyMs, 10_000), () =>
        requireSite().then(() => runIfDue(job)),
      ),
    ),
  );
  return { isReady: prepared };
}

/** Lets running jobs end, and closes the database. */
export async function stopSite(): Promise<void> {
  await Promise.all(stops.splice(0).map((stop) => stop()));
  await announceChanges()
    .then(leaveInstances)
    .catch(() => {});
  await closeDatabase();
}

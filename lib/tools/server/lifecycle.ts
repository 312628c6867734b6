import { closeDatabase, database } from '@/lib/platform/db/database';
import { isDatabaseAway } from '@/lib/platform/db/errors';
import { siteSecret } from '@/lib/platform/db/meta';
import { addDemoEventsIfWanted } from '@/lib/workflows/demo/commands';
import { observeRequests } from '@/lib/platform/http/metrics';
import { readSite } from '@/lib/platform/site/store';
import { runIfDue } from '@/lib/platform/jobs/lease';
import { repeat, type Stop } from '@/lib/platform/jobs/repeat';
import { announceChanges, followChanges } from '@/lib/platform/page-cache/changes';
import { sweepSeats } from '@/lib/features/registrations/settle';
import { jobs } from './jobs';

const stops: Stop[] = [];

async function prepareDatabase(): Promise<void> {
  await database();
  await siteSecret();
  await readSite();
  await addDemoEventsIfWanted();
  await sweepSeats();
}

/**
 * Starts everything that runs beside the pages. A database that is away is reported and waited for;
 * any other problem with it is thrown.
 */
export async function startSite(): Promise<{ isReady: boolean }> {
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
    repeat('page changes', 400, () => prepare().then(announceChanges).then(followChanges)),
    ...jobs.map((job) => repeat(job.name, Math.min(job.everyMs, 10_000), () => runIfDue(job))),
  );
  return { isReady: prepared };
}

/** Lets running jobs end, and closes the database. */
export async function stopSite(): Promise<void> {
  await Promise.all(stops.splice(0).map((stop) => stop()));
  await announceChanges().catch(() => {});
  await closeDatabase();
}

import { processWide } from '@/lib/config/process-wide';
import { closeDatabase, database } from '@/lib/db/database';
import { isDatabaseAway } from '@/lib/db/errors';
import { siteSecret } from '@/lib/db/meta';
import { addDemoEventsIfWanted } from '@/lib/demo/commands';
import { observeRequests } from '@/lib/http/metrics';
import { readSiteName } from '@/lib/i18n/site-name';
import { runIfDue } from '@/lib/jobs/lease';
import { repeat, type Stop } from '@/lib/jobs/repeat';
import { announceChanges, followChanges } from '@/lib/page-cache/changes';
import { sweepSeats } from '@/lib/registrations/settle';
import { jobs } from './jobs';

const state = processWide('lifecycle', () => ({ started: false, stops: [] as Stop[] }));

async function prepareDatabase(): Promise<void> {
  await database();
  await siteSecret();
  await readSiteName();
  await addDemoEventsIfWanted();
  await sweepSeats();
}

/**
 * Everything that runs beside the pages. It starts once, however often it is called. A database
 * that is away is reported and waited for; any other problem with it is thrown. Only the call that
 * has opened the database is told `isReady`.
 */
export async function startSite(report: (line: string) => void): Promise<{ isReady: boolean }> {
  if (state.started) return { isReady: false };
  state.started = true;
  observeRequests();

  let prepared = false;
  const prepare = async () => {
    if (!prepared) await prepareDatabase();
    prepared = true;
  };
  await prepare().catch((error) => {
    if (!isDatabaseAway(error)) throw error;
    report(`${(error as Error).message} Turnout keeps trying, and answers 503 until then.`);
  });

  state.stops = [
    repeat('page changes', 400, () => prepare().then(announceChanges).then(followChanges)),
    ...jobs.map((job) => repeat(job.name, Math.min(job.everyMs, 10_000), () => runIfDue(job))),
  ];
  return { isReady: prepared };
}

/** Lets running jobs end, and closes the database. */
export async function stopSite(): Promise<void> {
  await Promise.all(state.stops.splice(0).map((stop) => stop()));
  await announceChanges().catch(() => {});
  await closeDatabase();
}

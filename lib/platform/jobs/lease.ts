import { collection } from '@/lib/platform/db/database';
import { unlessDuplicate } from '@/lib/platform/db/errors';
import { newId } from '@/lib/platform/db/ids';
import { whileRenewing } from '@/lib/platform/db/renewal';

export interface Job {
  name: string;
  everyMs: number;
  /** A cheap read, made before the lease is taken, so that an idle job writes nothing. */
  hasWork?(): Promise<unknown>;
  /** Must be safe to run again after a crash part-way. */
  run(): Promise<unknown>;
}

const jobs = collection<{ _id: string; dueAt: Date; runner: string }>('jobs');

/** How long after its runner has crashed another instance may take a job over. */
const LEASE_MS = 15_000;
const dueIn = (milliseconds: number) => ({ dueAt: new Date(Date.now() + milliseconds) });

/** Runs a job if it is due and no other instance has it. */
export async function runIfDue({ name, everyMs, hasWork, run }: Job): Promise<void> {
  if (hasWork && !(await hasWork())) return;
  const job = await jobs.findOne({ _id: name });
  if (job && job.dueAt > new Date()) return;

  const mine = { _id: name, runner: newId() };
  const claim = { runner: mine.runner, ...dueIn(LEASE_MS) };
  const claimed = job
    ? (await jobs.updateOne({ _id: name, dueAt: job.dueAt }, { $set: claim })).matchedCount > 0
    : await unlessDuplicate(jobs.insertOne({ _id: name, ...claim }));
  if (!claimed) return;

  await whileRenewing(LEASE_MS, () => jobs.updateOne(mine, { $set: dueIn(LEASE_MS) }), run);
  // After a failure this is skipped, so the job is tried again when its lease ends.
  await jobs.updateOne(mine, { $set: dueIn(everyMs) });
}

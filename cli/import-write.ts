import { setTimeout } from 'node:timers/promises';
import { findAccountByEmail } from '@/lib/features/accounts/queries';
import { accounts, type Account } from '@/lib/features/accounts/schema';
import { SetupError } from '@/lib/platform/config/setup-error';
import { demoOrganiser } from '@/lib/workflows/demo/commands';
import { toFullEvent } from '@/lib/features/events/public-event';
import { events } from '@/lib/features/events/schema';
import { siteAddress } from '@/lib/platform/http/site-link';
import { BATCH } from '@/lib/workflows/import/match';
import { loadSteps } from '@/lib/workflows/import/parts';
import { importPath } from '@/lib/workflows/import/paths';
import { createImport } from '@/lib/workflows/import/preview';
import { requireImport } from '@/lib/workflows/import/queries';
import type { Reading } from '@/lib/workflows/import/reading';
import { confirmImport, runImport } from '@/lib/workflows/import/run';
import { imports, underWay, type Import } from '@/lib/workflows/import/schema';
import { eventCount, type Outcome } from './import-output';

/** Without an address, the site's only organiser. The demo account is none. */
async function findOwner(email?: string): Promise<Account> {
  if (email) {
    const account = await findAccountByEmail(email);
    if (!account) throw new SetupError(`There is no account with the address ${email}.`);
    return account;
  }
  const [only, other] = await accounts
    .find({ emailKey: { $ne: demoOrganiser.email } }, { limit: 2 })
    .toArray();
  if (!only)
    throw new SetupError('There is no account to own the events. Sign up on the site first.');
  if (other) throw new SetupError('There are several accounts. Name the owner with --owner EMAIL.');
  return only;
}

function showProgress({ done, total }: Import): void {
  if (process.stderr.isTTY)
    process.stderr.write(done < total ? `\r${done} of ${total}` : '\r\x1b[K');
}

/** Works on the owner's open imports, or waits for the server that does, until none is left. */
async function finishImports(ownerId: string): Promise<void> {
  for (let job; (job = await imports.findOne({ ownerId, ...underWay })); await setTimeout(100)) {
    await runImport(job._id, showProgress);
  }
}

async function storedEvents({ _id, total }: Import) {
  const found = [];
  for (let position = 0; position < total; position += BATCH) {
    const ids = (await loadSteps(_id, position))?.map(({ eventId }) => eventId) ?? [];
    const batch = await events.find({ _id: { $in: ids } }).toArray();
    found.push(...batch.sort((a, b) => ids.indexOf(a._id) - ids.indexOf(b._id)).map(toFullEvent));
  }
  return found;
}

/** The same steps as in the dashboard, where the import can then be undone. */
export async function importNow(bytes: Buffer, reading: Reading, email?: string): Promise<Outcome> {
  const owner = await findOwner(email);
  await finishImports(owner._id);
  const started = await confirmImport(await createImport(owner._id, bytes, reading));
  await finishImports(owner._id);

  const job = await requireImport(owner, started._id);
  const page = siteAddress(importPath(job._id));
  if (job.status !== 'imported') throw new SetupError(`The import did not finish. See ${page}`);
  const { create, update, keep } = job.counts;
  return {
    events: await storedEvents(job),
    problems: reading.problems.concat(job.problems.slice(started.problems.length)),
    summary: `Imported ${eventCount(job.total)}: ${create} new, ${update} updated, ${keep} unchanged.\nTo undo it, open ${page}`,
  };
}

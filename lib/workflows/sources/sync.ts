import { findAccount } from '@/lib/features/accounts/queries';
import { isDatabaseAway } from '@/lib/platform/db/errors';
import { isClientError, toRefusal } from '@/lib/platform/http/refusal';
import { HOUR } from '@/lib/platform/time/clock-time';
import { toPlainText } from '@/lib/workflows/import/html';
import { BATCH } from '@/lib/workflows/import/match';
import { giveWay } from '@/lib/workflows/import/pace';
import { causeOf, type ImportProblem } from '@/lib/workflows/import/problems';
import type { Reading } from '@/lib/workflows/import/reading';
import { fetchFeed, readFeed, refuseIncomplete, rereadAt } from './feed';
import { dropEntry, follow } from './follow';
import { comparable } from './likeness';
import { sourceLimits } from './limits';
import { pairEntries } from './pair';
import { requireSource } from './queries';
import { sources, type Entry, type Source } from './schema';
import { withOwnersLock } from './lock';

const SKIPPED_KEPT = 20;
/** These leave an entry out although nothing is wrong with it. */
const harmless = ['import_duplicate', 'import_superseded', 'import_series_outside'];

async function isWanted({ _id, ownerId }: Source): Promise<boolean> {
  const owner = (await sources.findOne({ _id })) && (await findAccount(ownerId));
  return Boolean(owner && !owner.suspended);
}

/** An entry that has become unreadable has not vanished. One that has lost its title may be any. */
function stillMissing(unlisted: Entry[], skipped: ImportProblem[], skippedBefore: ImportProblem[]) {
  const untitled = (problems: ImportProblem[]) =>
    problems.slice(0, SKIPPED_KEPT).filter(({ place }) => !place.title).length;
  if (untitled(skipped) > untitled(skippedBefore)) return [];
  // A problem has only the start of a title, and that with its markup.
  const startOf = (title: string) => comparable(title).slice(0, 20);
  const unreadable = new Set(skipped.map(({ place }) => startOf(toPlainText(place.title ?? ''))));
  return unlisted.filter(({ said }) => !said || !unreadable.has(startOf(said.title)));
}

/** Resolves to the entries that were left out, or to null if it had to stop. */
async function applyReading(source: Source, reading: Reading): Promise<ImportProblem[] | null> {
  const { pairs, unlisted } = await pairEntries(source, reading);
  const skipped = reading.problems.filter(
    ({ skipped, code }) => skipped && !harmless.includes(code),
  );
  const vanished = stillMissing(unlisted, skipped, source.skipped);

  const steps = [
    ...pairs.map((pair) => ({ place: pair.match.place, take: () => follow(source, pair) })),
    ...vanished.map((entry) => ({ place: {}, take: () => dropEntry(source, entry) })),
  ];
  for (const [position, { place, take }] of steps.entries()) {
    if (position % BATCH === 0 && !(await isWanted(source))) return null;
    await giveWay();
    await take().catch((error) => {
      if (!isClientError(error)) throw error;
      skipped.push({ place, ...causeOf(error), skipped: true });
    });
  }
  return skipped;
}

async function fetchAndApply(source: Source): Promise<Partial<Source>> {
  const { _id, ownerId, url, options, version: last } = source;
  const known = last?.rereadAt && last.rereadAt <= new Date() ? null : last;
  const inStep = () => ({ syncedAt: new Date(), problem: null, failures: 0 });

  const feed = await fetchFeed(url, known);
  if (!feed) return inStep();
  if (feed.version.hash === known?.hash)
    return { ...inStep(), version: { ...feed.version, rereadAt: known.rereadAt } };

  const reading = await readFeed(feed, ownerId, url, options);
  refuseIncomplete(reading, feed, last);
  // If this stops part-way, the events match neither version, and the old one must not pass as known.
  if (last) await sources.updateOne({ _id }, { $set: { 'version.rereadAt': new Date() } });
  const skipped = await applyReading(source, reading);
  if (!skipped) return {};
  const wasRefused = skipped.some(({ code }) => code === 'may_not_publish');
  return {
    ...inStep(),
    // The account may be allowed to publish by next time.
    version: { ...feed.version, rereadAt: wasRefused ? new Date() : rereadAt(reading) },
    total: reading.events.length,
    skipped: skipped.slice(0, SKIPPED_KEPT),
  };
}

/** The caller holds the owner's lock. A failure is noted for the organiser, and thrown. */
export async function syncSource(source: Source): Promise<void> {
  const save = (changes: Partial<Source>, pauseMs: number) =>
    sources.updateOne(
      { _id: source._id },
      { $set: { ...changes, dueAt: new Date(Date.now() + pauseMs) } },
    );
  // It stays due until it is done, so that the job carries on after a crash.
  if (source.dueAt > new Date()) await save({}, 0);
  try {
    await save((await isWanted(source)) ? await fetchAndApply(source) : {}, HOUR);
  } catch (error) {
    if (isDatabaseAway(error)) throw error;
    const { code, values = {} } = causeOf(toRefusal(error));
    // A calendar between seasons is empty, and its server is fine.
    const doublings = code === 'source_empty' ? 0 : source.failures;
    const pauseMs = Math.max(HOUR * 2 ** doublings, Number(values.waitMs ?? 0));
    const noted = { problem: { code, values }, failures: source.failures + 1 };
    await save(noted, Math.min(pauseMs, sourceLimits.backOffHours * HOUR));
    throw error;
  }
}

/** Syncs now, after any sync of the owner's that is under way, and returns how the source stands. */
export function refreshSource({ _id, ownerId }: Source): Promise<Source> {
  return withOwnersLock(ownerId, async () => {
    await syncSource(await requireSource(ownerId, _id));
    return requireSource(ownerId, _id);
  });
}

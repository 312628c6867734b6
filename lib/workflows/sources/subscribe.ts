import { unlessDuplicate } from '@/lib/platform/db/errors';
import { invalidField, isClientError, isRefusal, Refusal } from '@/lib/platform/http/refusal';
import { withHomeZone } from '@/lib/workflows/import/options';
import { createImport } from '@/lib/workflows/import/preview';
import { imports, type Import } from '@/lib/workflows/import/schema';
import { fetchFeed, nameOf, readFeed, refuseIncomplete } from './feed';
import { sourceLimits } from './limits';
import { sources, type Source, type SourceInput } from './schema';

/** Whatever is wrong with a feed is told beside its address. */
function blameAddress(error: unknown): never {
  const isFeeds = isClientError(error) && !error.details.fields;
  throw isFeeds ? invalidField('url', error.code, error.details.values) : error;
}

async function refuseAnother(ownerId: string, url: string): Promise<void> {
  const { perAccount: max } = sourceLimits;
  if (await sources.findOne({ ownerId, url })) throw invalidField('url', 'source_exists');
  if ((await sources.countDocuments({ ownerId })) >= max)
    throw new Refusal(409, 'too_many_sources', { values: { max } });
}

/** The feed as it is now, as an import's preview, from which it can be subscribed to. */
export async function previewFeed(
  ownerId: string,
  url: string,
  homeZone?: string,
): Promise<Import> {
  await refuseAnother(ownerId, url);
  const feed = await fetchFeed(url).catch(blameAddress);
  const options = withHomeZone(homeZone ? { homeZone } : {});
  const reading = await readFeed(feed, ownerId, nameOf(url, feed), options).catch(blameAddress);
  const job = await createImport(ownerId, feed.bytes, reading);
  await imports.updateOne({ _id: job._id }, { $set: { feedUrl: url } });
  return job;
}

/** Reads the feed once, so that a wrong address is refused. The job then takes over its events. */
export async function subscribe(ownerId: string, input: SourceInput, _id: string): Promise<Source> {
  const retried = await sources.findOne({ _id, ownerId });
  if (retried) return retried;
  const { url, name, link, admission, ...given } = withHomeZone(input);
  await refuseAnother(ownerId, url);

  const feed = await fetchFeed(url).catch(blameAddress);
  const options = Object.fromEntries(Object.entries(given).filter(([, value]) => value));
  try {
    const reading = await readFeed(feed, ownerId, _id, options);
    refuseIncomplete(reading, feed, null);
    // The row that settles whether 03/04 is in March may be gone from the table tomorrow.
    const dateOrder = reading.table?.dateOrder;
    if (dateOrder) options.dateOrder = dateOrder;
  } catch (error) {
    // A new calendar may well have no events yet.
    if (!isRefusal(error) || error.code !== 'source_empty') blameAddress(error);
  }

  const source: Source = {
    _id,
    ownerId,
    url,
    name: name ?? nameOf(url, feed),
    link: link ?? new URL(url.replace(/^webcal/i, 'https')).origin,
    admission,
    options,
    version: null,
    total: 0,
    skipped: [],
    problem: null,
    failures: 0,
    syncedAt: null,
    dueAt: new Date(),
  };
  if (await unlessDuplicate(sources.insertOne(source))) return source;
  throw invalidField('url', 'source_exists');
}

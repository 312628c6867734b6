import { isRefusal, Refusal, type ErrorCode } from '@/lib/platform/http/refusal';
import { download, retryAfterMs } from '@/lib/platform/outbound/request';
import { hashOf } from '@/lib/platform/text/hash';
import { addDays, DAY, todayInUtc } from '@/lib/platform/time/clock-time';
import { importLimits, MEGABYTE } from '@/lib/workflows/import/limits';
import { withWindow } from '@/lib/workflows/import/options';
import { readSerially } from '@/lib/workflows/import/preview';
import type { Reading } from '@/lib/workflows/import/reading';
import { sourceLimits } from './limits';
import type { Source, Version } from './schema';

export interface Feed {
  bytes: Buffer;
  version: Version;
}

/** What the readers say about a file, as it applies to a feed. */
const feedFaults: Partial<Record<ErrorCode, ErrorCode>> = {
  import_empty: 'source_empty',
  import_no_events: 'source_empty',
  import_unknown_format: 'source_not_a_calendar',
  import_file_cut_off: 'source_cut_off',
  import_cut_off: 'source_cut_off',
};

function request(url: string, known: Version | null) {
  const headers = {
    accept: 'text/calendar, text/csv, */*;q=0.5',
    ...(known?.etag && { 'if-none-match': known.etag }),
    ...(known?.lastModified && { 'if-modified-since': known.lastModified }),
  };
  const { timeoutMs } = sourceLimits;
  const get = (address: string) =>
    download(address, { headers, timeoutMs, maxBytes: importLimits.megabytes * MEGABYTE });
  if (!/^webcal:/i.test(url)) return get(url);
  // "webcal" leaves the protocol open. A bad certificate is no reason to go without one.
  return get(url.replace(/^webcal/i, 'https')).catch((error) => {
    if (!isRefusal(error) || error.code !== 'outbound_unreachable') throw error;
    return get(url.replace(/^webcal/i, 'http'));
  });
}

/** Null if the server says that it is still the `known` version. */
export async function fetchFeed(url: string): Promise<Feed>;
export async function fetchFeed(url: string, known: Version | null): Promise<Feed | null>;
export async function fetchFeed(url: string, known: Version | null = null) {
  const answer = await request(url, known);
  const { status, headers, body: bytes } = answer;
  if (status === 304 && known) return null;
  if (!bytes) {
    const values = { status: String(status), waitMs: retryAfterMs(answer) };
    throw new Refusal(422, 'outbound_status', { values });
  }
  const version: Version = {
    etag: headers.etag ?? null,
    lastModified: headers['last-modified'] ?? null,
    hash: hashOf(bytes),
    size: bytes.length,
    endsWithLineBreak: /[\r\n]/.test(bytes.toString('latin1', Math.max(0, bytes.length - 2))),
    rereadAt: null,
  };
  return { bytes, version };
}

/** Series are read from yesterday, which in the west is still today. */
export function readFeed(
  { bytes }: Feed,
  ownerId: string,
  name: string,
  options: Source['options'],
) {
  const window = withWindow({ ...options, name, from: addDays(todayInUtc(), -1) });
  return readSerially(ownerId, bytes, window).catch((error) => {
    const fault = isRefusal(error) && feedFaults[error.code];
    throw fault ? new Refusal(422, fault) : error;
  });
}

/** A table has no end mark. But one that has shrunk and lost its last line break has been cut. */
function isCutTable({ table }: Reading, now: Version, before: Version | null): boolean {
  if (!table || !before) return false;
  return before.endsWithLineBreak && !now.endsWithLineBreak && now.size < before.size;
}

/** Throws unless what is missing from the reading can be trusted to be missing from the calendar. */
export function refuseIncomplete(reading: Reading, { version }: Feed, before: Version | null) {
  const { question, problems, events } = reading;
  const isCut = problems.some(({ code }) => feedFaults[code] === 'source_cut_off');
  if (isCut || isCutTable(reading, version, before)) throw new Refusal(422, 'source_cut_off');
  // A quotation mark that is left open swallows the rows after it.
  const openQuote = problems.find(({ code }) => code === 'import_open_quote');
  if (openQuote) throw new Refusal(422, openQuote.code, { values: openQuote.values });
  if (question) throw new Refusal(422, question.code, { values: question.values });
  if (events.length === 0) throw new Refusal(422, 'source_empty');
}

export const rereadAt = ({ hasSeries }: Reading) =>
  hasSeries ? new Date(Date.now() + 7 * DAY) : null;

/** What the calendar calls itself, or else its host. */
export function nameOf(url: string, { bytes }: Feed): string {
  const stated = /^(?:X-WR-CALNAME|NAME)(?:;[^:\r\n]{0,200})?:(.*)/m.exec(
    bytes.toString('utf8', 0, 4000),
  );
  const name = stated?.[1]?.replace(/\\([,;\\])/g, '$1').replace(/[\p{Cc}\s]+/gu, ' ');
  return name?.trim().slice(0, sourceLimits.name).toWellFormed() || new URL(url).hostname;
}

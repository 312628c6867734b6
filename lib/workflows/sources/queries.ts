import { requireAccount } from '@/lib/features/accounts/session';
import type { Call } from '@/lib/platform/http/call';
import { Refusal } from '@/lib/platform/http/refusal';
import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
import { toIso } from '@/lib/platform/time/clock-time';
import { describeProblem } from '@/lib/workflows/import/problems';
import { sources, type Source } from './schema';

/** A source as its owner reads it. */
export function toPublicSource(source: Source, locale: Locale) {
  const { _id: id, url, name, link, admission, total, problem, syncedAt, dueAt } = source;
  return {
    id,
    url,
    name,
    link,
    admission,
    total,
    problem: problem && translator(locale, 'errors')(problem.code, problem.values),
    skipped: source.skipped.map((skipped) => describeProblem(skipped, locale)),
    syncedAt: syncedAt && toIso(syncedAt),
    dueAt: toIso(dueAt),
  };
}
export type PublicSource = ReturnType<typeof toPublicSource>;

export async function listSources(ownerId: string, locale: Locale): Promise<PublicSource[]> {
  const found = await sources.find({ ownerId }, { sort: { _id: 1 } }).toArray();
  return found.map((source) => toPublicSource(source, locale));
}

/** Somebody else's source is a 404. */
export async function requireSource(ownerId: string, _id: string): Promise<Source> {
  const source = await sources.findOne({ _id, ownerId });
  if (!source) throw new Refusal(404, 'source_not_found');
  return source;
}

/** The signed-in account's source that the path names. */
export async function authoriseSource(call: Call): Promise<Source> {
  return requireSource((await requireAccount(call.request))._id, call.param('id'));
}

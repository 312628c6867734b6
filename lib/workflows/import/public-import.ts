import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
import { formatDate, formatDateRange } from '@/lib/platform/time/format';
import { describeProblem } from './problems';
import type { Import, Preview } from './schema';

/** With the zone's full name, as a wrong zone is what a preview is there to catch. */
function whenOf({ start, end, timeZone }: Preview['events'][number], locale: Locale): string {
  const [first, last] = [start.slice(0, 10), (end ?? start).slice(0, 10)];
  const dates =
    first === last
      ? formatDate(first, locale, 'medium')
      : formatDateRange(first, last, locale, 'medium');
  if (start === first) return dates;
  const times = [start, end].flatMap((clockTime) => clockTime?.slice(11) ?? []).join('–');
  return `${dates} · ${times} ${timeZone.replaceAll('_', ' ')}`;
}

export function toImportSummary(job: Import, locale: Locale) {
  const { _id: id, name, status, counts, done, total, spared } = job;
  const date = formatDate(job.createdAt.toISOString().slice(0, 10), locale, 'medium');
  return { id, name, status, counts, done, total, spared, date };
}
export type ImportSummary = ReturnType<typeof toImportSummary>;

/** What subscribing takes in order to read the feed as its preview does. */
function feedOf({ feedUrl: url, options }: Import) {
  const chosen = Object.entries(options).filter(([, value]) => value);
  return url ? { ...Object.fromEntries(chosen), url } : null;
}

/** An import as its owner reads it. */
export function toPublicImport(job: Import, locale: Locale) {
  const { events, question, ...found } = job.preview;
  return {
    ...toImportSummary(job, locale),
    ...found,
    feed: feedOf(job),
    from: job.options.from,
    until: job.options.until,
    question: question && translator(locale, 'errors')(question.code, question.values),
    events: events.map((event) => ({ ...event, when: whenOf(event, locale) })),
    problems: job.problems.map((problem) => ({
      ...describeProblem(problem, locale),
      skipped: problem.skipped,
    })),
    problemCount: job.problemCount,
  };
}
export type PublicImport = ReturnType<typeof toPublicImport>;

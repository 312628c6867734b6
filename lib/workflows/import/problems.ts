import { Refusal, type ErrorCode, type Problem } from '@/lib/platform/http/refusal';
import type { Values } from '@/lib/platform/i18n/format';
import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';

/** Where in the file something stands: a row, or the line on which an entry begins. */
export interface Place {
  row?: number;
  sheet?: string;
  line?: number;
  title?: string;
}

export interface ImportProblem extends Problem {
  place: Place;
  /** Whether the entry was left out. Otherwise it was taken, with this remark. */
  skipped: boolean;
}

/** Remarks on the entry that is being read. */
export type Note = (code: ErrorCode, values?: Values) => void;

/** Text from the file, short enough for a message. */
export function excerpt(text: string): string {
  const plain = text.slice(0, 60).replace(/[\s\p{Cc}]+/gu, ' ');
  return plain.trim().toWellFormed() + (text.length > 60 ? '…' : '');
}

/** Thrown to leave one entry out. */
export const badEntry = (code: ErrorCode, values?: Values) => new Refusal(422, code, { values });

/** Thrown when nothing in the file can be read. */
export const badFile = (code: ErrorCode, values?: Values) => new Refusal(400, code, { values });

export const overLimit = (code: ErrorCode, max: number) =>
  new Refusal(413, code, { values: { max } });

/** The first faulty field, where there is one: it says more than that some field is faulty. */
export function causeOf({ code, details }: Refusal): Problem {
  return Object.values(details.fields ?? {})[0] ?? { code, values: details.values };
}

/** Those of the whole file first, then sheet by sheet from the top. */
export function inFileOrder(problems: ImportProblem[]): ImportProblem[] {
  const sheets = [...new Set([undefined, ...problems.map(({ place }) => place.sheet)])];
  const ranks = new Map(sheets.map((sheet, rank) => [sheet, rank]));
  const rankOf = ({ sheet }: Place) => ranks.get(sheet) ?? 0;
  const lineOf = ({ line, row }: Place) => line ?? row ?? 0;
  return problems.toSorted(
    ({ place: a }, { place: b }) => rankOf(a) - rankOf(b) || lineOf(a) - lineOf(b),
  );
}

export function describeProblem({ place, code, values }: ImportProblem, locale: Locale) {
  const t = translator(locale, 'errors');
  const { row, sheet, line, title } = place;
  const position = row
    ? t('import_at_row', { row: String(row) })
    : line
      ? t('import_at_line', { line: String(line) })
      : t('import_at_file');
  const where = `${sheet ? `${sheet}, ` : ''}${position}${title ? ` (${title})` : ''}`;
  return { where, message: t(code, values) };
}

import { isDatabaseAway } from '@/lib/platform/db/errors';
import type { Values } from '@/lib/platform/i18n/format';
import type { Locale } from '@/lib/platform/i18n/locales';
import { translator, type Messages } from '@/lib/platform/i18n/messages';

/** An error's code is also the key of its message. */
export type ErrorCode = keyof Messages['errors'];

export interface Problem {
  code: ErrorCode;
  values?: Values;
}

interface Details {
  values?: Values;
  fields?: Record<string, Problem>;
  headers?: Record<string, string>;
}

/** A request that is turned down for a reason the user can be told. */
export class Refusal extends Error {
  override name = 'Refusal';

  constructor(
    readonly status: number,
    readonly code: ErrorCode,
    readonly details: Details = {},
  ) {
    super(code);
  }
}

export function invalidField(field: string, code: ErrorCode, values?: Values): Refusal {
  return new Refusal(422, 'invalid_fields', { fields: { [field]: { code, values } } });
}

export function isRefusal(error: unknown): error is Refusal {
  return (error as Error | undefined)?.name === 'Refusal';
}

/** A refusal for what was asked, as opposed to a fault or an outage of the site. */
export const isClientError = (error: unknown): error is Refusal =>
  isRefusal(error) && error.status < 500;

/** Whatever was thrown, as something that can be shown. */
export function toRefusal(error: unknown): Refusal {
  if (isRefusal(error)) return error;
  return isDatabaseAway(error)
    ? new Refusal(503, 'database_away', { headers: { 'Retry-After': '5' } })
    : new Refusal(500, 'server_error');
}

export interface ErrorBody {
  code: string;
  message: string;
  fields?: Record<string, string>;
}

export function describeRefusal({ code, details }: Refusal, locale: Locale): ErrorBody {
  const t = translator(locale, 'errors');
  const fields = Object.entries(details.fields ?? {}).map(([name, problem]) => [
    name,
    t(problem.code, problem.values),
  ]);
  return {
    code,
    message: t(code, details.values),
    ...(fields.length > 0 && { fields: Object.fromEntries(fields) }),
  };
}

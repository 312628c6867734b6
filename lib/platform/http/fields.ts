import { z } from 'zod';
import { isDate } from '@/lib/platform/time/clock-time';
import type { ErrorCode } from './refusal';

// The building blocks of input schemas. A check's message is a key of the errors catalogue.

export const problem = (code: ErrorCode) => ({ error: code });

/** Control characters other than tab and line feed, and halves of surrogate pairs. */
const unprintable = /[\0-\x08\x0b-\x1f\x7f\p{Surrogate}]/gu;

/** Several lines of text. */
export function text(max: number) {
  return z
    .string()
    .overwrite((value) => value.replace(/\r\n?/g, '\n').replace(unprintable, '').trim())
    .max(max);
}

/** Text without line breaks, which is therefore safe in a header. */
export function line(max: number) {
  return z
    .string()
    .overwrite((value) => value.replace(/\s+/g, ' ').replace(unprintable, '').trim())
    .max(max);
}

export const email = z
  .string()
  .trim()
  .min(1, { abort: true })
  .max(254, { abort: true })
  // Letters of any script, but none of the characters that would make it a list or a comment.
  .regex(
    /^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+(\.[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+)*@[\p{L}\p{M}\p{N}-]+(\.[\p{L}\p{M}\p{N}-]+)+$/u,
    problem('invalid_email'),
  );

export const webAddress = z
  .string()
  .trim()
  .max(2000, { abort: true })
  .refine(
    (value) => /^https?:\/\/[^\s\p{Cc}]+$/iu.test(value) && URL.canParse(value),
    problem('invalid_url'),
  );

export const date = z.string().refine(isDate, problem('invalid_date'));

/** Forms and query strings send an unfilled field as an empty string. */
export function blankAs<T extends z.ZodType>(value: null | undefined, schema: T) {
  return z.preprocess(
    (input) => (typeof input === 'string' && !input.trim() ? value : input),
    schema,
  );
}

/** A field that may be left out or blank, and is then undefined. */
export const optional = <T extends z.ZodType>(schema: T) => blankAs(undefined, schema.optional());

/** A field that may be left out or blank, and is then null. */
export const orNull = <T extends z.ZodType>(schema: T) =>
  blankAs(null, schema.nullable().default(null));

/** A whole number, also as the digits that a form sends. */
export function wholeNumber(min: number, max: number) {
  return z.preprocess(
    (input) => (typeof input === 'string' && /^\s*-?\d+\s*$/.test(input) ? Number(input) : input),
    z.number().int().min(min).max(max),
  );
}

/** A checkbox, which a form sends as "on" or not at all. */
export const ticked = z.preprocess(
  (input) => (input === 'on' ? true : input),
  z.boolean().default(false),
);

export const paging = z.object({
  limit: blankAs(undefined, wholeNumber(1, 100).default(20)),
  cursor: optional(z.string().regex(/^[\w-]{1,80}$/, problem('invalid_cursor'))),
});

export const addressInput = z.object({ email });

import type { z } from 'zod';
import { catalogues } from '@/lib/platform/i18n/messages';
import { Refusal, type ErrorCode, type Problem } from './refusal';

function toProblem(issue: z.core.$ZodIssue): Problem {
  if (Object.hasOwn(catalogues.en.errors, issue.message))
    return { code: issue.message as ErrorCode };

  switch (issue.code) {
    case 'too_big': {
      const codes: Record<string, ErrorCode> = { string: 'too_long', array: 'too_many' };
      return { code: codes[issue.origin] ?? 'too_high', values: { max: Number(issue.maximum) } };
    }
    case 'too_small': {
      const values = { min: Number(issue.minimum) };
      if (issue.origin === 'number') return { code: 'too_low', values };
      return { code: values.min === 1 ? 'required' : 'too_short', values };
    }
    case 'invalid_value':
      return { code: 'not_one_of', values: { options: issue.values.join(', ') } };
    case 'invalid_type':
      if (issue.input === undefined || issue.input === null) return { code: 'required' };
      if (issue.expected === 'number' || issue.expected === 'int')
        return { code: 'not_whole_number' };
      return { code: 'wrong_type', values: { expected: issue.expected } };
    default:
      return { code: 'invalid_value' };
  }
}

/** Parses input, or throws a 422 that gives the first problem of each field. */
export function parse<T extends z.ZodType>(schema: T, input: unknown): z.output<T> {
  const result = schema.safeParse(input, { reportInput: true });
  if (result.success) return result.data;

  const fields = new Map<string, Problem>();
  for (const issue of result.error.issues.slice(0, 50)) {
    const field = issue.path.join('.');
    if (!fields.has(field)) fields.set(field, toProblem(issue));
  }
  throw new Refusal(422, 'invalid_fields', { fields: Object.fromEntries(fields) });
}

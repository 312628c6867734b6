import { z } from 'zod';
import { blankAs, email, line, paging, problem } from '@/lib/platform/http/fields';

export const featuredInput = z.object({ featured: z.boolean() });
export const accountChangeInput = z
  .object({ suspended: z.boolean().optional(), trusted: z.boolean().optional() })
  .refine((changes) => Object.keys(changes).length > 0, {
    path: ['suspended'],
    ...problem('required'),
  });
export const testMailInput = z.object({ email: blankAs(undefined, email.optional()) });
export const adminSearch = paging.extend({ q: blankAs(undefined, line(200).default('')) });
export const adminEventSearch = adminSearch.extend({
  /** An account's id. */
  account: blankAs(undefined, line(40).optional()),
});

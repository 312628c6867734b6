import { z } from 'zod';
import { publishingRights } from '@/lib/features/accounts/schema';
import {
  blankAs,
  email,
  line,
  optional,
  paging,
  problem,
  text,
  ticked,
  wholeNumber,
} from '@/lib/platform/http/fields';

export const featuredInput = z.object({ featured: z.boolean() });
export const accountChangeInput = z
  .object({
    suspended: z.boolean().optional(),
    trusted: z.boolean().optional(),
    administrator: z.boolean().optional(),
    publishing: z.enum(publishingRights).optional(),
  })
  .refine((changes) => Object.keys(changes).length > 0, {
    path: ['suspended'],
    ...problem('required'),
  });
export const reviewInput = z
  .object({
    decision: z.enum(['approve', 'decline']),
    reason: text(1000).default(''),
    /** Also lets the owner publish without review. */
    admit: ticked,
    revision: wholeNumber(0, Number.MAX_SAFE_INTEGER).optional(),
  })
  .refine(({ decision, reason }) => decision === 'approve' || reason, {
    path: ['reason'],
    ...problem('required'),
  });
export const testMailInput = z.object({ email: optional(email) });
export const adminSearch = paging.extend({ q: blankAs(undefined, line(200).default('')) });
export const adminEventSearch = adminSearch.extend({
  /** An account's id. */
  account: optional(line(40)),
});

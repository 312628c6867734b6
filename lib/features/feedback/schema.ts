import { z } from 'zod';
import { blankAs, text, wholeNumber } from '@/lib/platform/http/fields';
import { MAX_COMMENT, ratings } from './limits';

/** It is stored on the registration, and so is erased, backed up and deleted with that. */
export const feedbackInput = z.object({
  rating: wholeNumber(1, ratings.length),
  comment: blankAs(null, text(MAX_COMMENT).nullable().default(null)),
});
export type Feedback = z.output<typeof feedbackInput>;

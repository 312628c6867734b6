import { z } from 'zod';
import { orNull, text, wholeNumber } from '@/lib/platform/http/fields';
import { MAX_COMMENT, ratings } from './limits';

/** It is stored on the registration, and so is erased, backed up and deleted with that. */
export const feedbackInput = z.object({
  rating: wholeNumber(1, ratings.length),
  comment: orNull(text(MAX_COMMENT)),
});
export type Feedback = z.output<typeof feedbackInput>;

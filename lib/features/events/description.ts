import { z } from 'zod';
import { problem } from '@/lib/platform/http/fields';
import { isTooComplex } from '@/lib/platform/text/markdown';
import { eventLimits } from './limits';
import { eventInput } from './schema';

/**
 * A description that is being written. It is no part of `eventInput`, because an event that was
 * stored with a text too complex to show must still be open to other edits.
 */
export const descriptionInput = z.object({
  description: eventInput.shape.description.refine(
    (text) => !text || text.length > eventLimits.description || !isTooComplex(text),
    problem('text_too_complex'),
  ),
});

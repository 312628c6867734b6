import type { Binary } from 'mongodb';
import { z } from 'zod';
import { collection } from '@/lib/platform/db/database';
import { line, problem } from '@/lib/platform/http/fields';

/** An upload as an event names it. */
export const coverInput = z.object({
  id: z.string().regex(/^[\w-]{32}$/, problem('upload_not_found')),
  alt: line(300).default(''),
});

/** What this folder needs to know of an event. */
export interface Covered {
  slug: string;
  cover: z.output<typeof coverInput> | null;
  coverBlur: string | null;
}

export interface Upload {
  /** A token, so that the cover of a draft cannot be guessed. */
  _id: string;
  ownerId: string;
  /** WebP, upright and without metadata. */
  data: Binary;
  /** A few pixels as a data URL, shown while the image loads. */
  blur: string;
  /** When to delete it unless an event uses it. */
  checkAt: Date;
  /** Its owner is suspended, so it is not served. */
  takenDown?: boolean;
}

export const uploads = collection<Upload>('uploads');

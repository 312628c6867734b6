import { z } from 'zod';
import { collection } from '@/lib/platform/db/database';
import { email, line, text } from '@/lib/platform/http/fields';
import { MAX_NAME } from '@/lib/platform/http/limits';
import { MAX_MESSAGE } from './limits';

export const contactInput = z.object({
  name: line(MAX_NAME).min(1),
  email,
  message: text(MAX_MESSAGE).min(1),
  /** The slug of an event that the message reports. */
  event: line(200).optional(),
});
export type ContactInput = z.output<typeof contactInput>;

export interface ContactMessage extends ContactInput {
  _id: string;
  createdAt: Date;
}

export const contactMessages = collection<ContactMessage>('contactMessages');

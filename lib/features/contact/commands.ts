import { newId } from '@/lib/platform/db/ids';
import { unlessDuplicate } from '@/lib/platform/db/errors';
import { notifyAdministrators } from '@/lib/features/notifications/commands';
import { contactMessages, type ContactInput } from './schema';

export async function receiveMessage(input: ContactInput, _id = newId()): Promise<void> {
  await unlessDuplicate(contactMessages.insertOne({ ...input, _id, createdAt: new Date() }));
  await notifyAdministrators(_id);
}

export async function deleteMessage(_id: string): Promise<void> {
  await contactMessages.deleteOne({ _id });
}

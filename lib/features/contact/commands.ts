import { newId } from '@/lib/platform/db/ids';
import { contactMessages, type ContactInput } from './schema';

export async function receiveMessage(input: ContactInput): Promise<void> {
  await contactMessages.insertOne({ ...input, _id: newId(), createdAt: new Date() });
}

export async function deleteMessage(_id: string): Promise<void> {
  await contactMessages.deleteOne({ _id });
}

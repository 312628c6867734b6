import { invalidField } from '@/lib/platform/http/refusal';
import { uploads, type Covered } from './schema';

const served = (_id: string) => ({ _id, takenDown: { $ne: true } });

export const isUploadServed = async (id: string) => (await uploads.countDocuments(served(id))) > 0;

export async function readUpload(id: string): Promise<Buffer | null> {
  const upload = await uploads.findOne(served(id));
  return upload && Buffer.from(upload.data.value());
}

/** The placeholder of an event's cover. It is kept on the event, so that a list reads no image. */
export async function blurOf({ cover }: Pick<Covered, 'cover'>): Promise<string | null> {
  if (!cover) return null;
  const upload = await uploads.findOne({ _id: cover.id });
  if (!upload) throw invalidField('cover.id', 'upload_not_found');
  return upload.blur;
}

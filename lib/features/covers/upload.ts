import { Binary } from 'mongodb';
import sharp from 'sharp';
import { newToken } from '@/lib/platform/db/ids';
import { isRefusal, Refusal } from '@/lib/platform/http/refusal';
import { serialise } from '@/lib/platform/jobs/serialise';
import { DAY } from '@/lib/platform/time/clock-time';
import { unlessDuplicate } from '@/lib/platform/db/errors';
import { MAX_MEGAPIXELS } from './limits';
import { uploads } from './schema';

const LONGEST_SIDE = 2000;

/** Checked before any decoder sees the file, so that those for other formats never run. */
function isAcceptedFormat(bytes: Buffer): boolean {
  const head = bytes.toString('latin1', 0, 64);
  return /^(\xff\xd8\xff|\x89PNG|RIFF.{4}WEBP|.{4}ftyp.*avi[fs])/s.test(head);
}

async function prepare(bytes: Buffer): Promise<{ data: Buffer; blur: string }> {
  // This reads only the header, so an image of a billion pixels costs nothing.
  const { width, height } = await sharp(bytes, { limitInputPixels: false }).metadata();
  // Rounded as camera makers round: a "50 MP" phone takes 8160 × 6144, which is 50.1.
  if (Math.round((width * height) / 1e6) > MAX_MEGAPIXELS) {
    throw new Refusal(422, 'image_too_many_pixels', {
      values: { width, height, max: MAX_MEGAPIXELS },
    });
  }
  // sharp drops all metadata unless it is told to keep it.
  const data = await sharp(bytes, { failOn: 'error' })
    .autoOrient()
    .resize(LONGEST_SIDE, LONGEST_SIDE, { fit: 'inside', withoutEnlargement: true })
    .flatten({ background: '#fff' })
    .webp({ quality: 82 })
    .toBuffer();
  const tiny = await sharp(data).resize(12, 6).webp({ quality: 50 }).toBuffer();
  return { data, blur: `data:image/webp;base64,${tiny.toString('base64')}` };
}

/** Returns the id by which an event can name the image as its cover. */
export async function storeUpload(
  bytes: Buffer,
  ownerId: string,
  _id = newToken(),
): Promise<string> {
  if (!isAcceptedFormat(bytes)) throw new Refusal(422, 'image_format');
  // One at a time, which bounds the memory that decoding takes.
  const { data, blur } = await serialise('images', () => prepare(bytes)).catch((error) => {
    throw isRefusal(error) ? error : new Refusal(422, 'image_damaged');
  });
  await unlessDuplicate(
    uploads.insertOne({
      _id,
      ownerId,
      data: new Binary(data),
      blur,
      checkAt: new Date(Date.now() + 7 * DAY),
    }),
  );
  return _id;
}

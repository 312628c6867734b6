import { LRUCache } from 'lru-cache';
import sharp from 'sharp';
import { serialise } from '@/lib/platform/jobs/serialise';
import { site } from '@/lib/platform/site/store';
import { generatedCover } from './generated';
import { readUpload } from './queries';
import type { Covered } from './schema';

const made = new LRUCache<string, Buffer>({ max: 50 });

/** The cover as link previews want it: a JPEG of 1200 by 630. */
export async function socialImageOf({ slug, cover }: Covered): Promise<Buffer> {
  // Read each time, since it may have been taken down.
  const upload = cover && (await readUpload(cover.id));
  const key = cover && upload ? cover.id : `${slug} ${site().accent}`;
  let image = made.get(key);
  if (!image) {
    const source = upload ?? Buffer.from(generatedCover(slug));
    image = await serialise('images', () =>
      sharp(source).resize(1200, 630).jpeg({ quality: 85 }).toBuffer(),
    );
    made.set(key, image);
  }
  return image;
}

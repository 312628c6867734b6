import { LRUCache } from 'lru-cache';
import { Refusal } from '@/lib/platform/http/refusal';
import { serialise } from '@/lib/platform/jobs/serialise';
import { picturesVersion } from '@/lib/platform/site/pictures';
import { site } from '@/lib/platform/site/store';
import { hashOf } from '@/lib/platform/text/hash';
import { generatedCover } from './generated';
import { isUploadServed, readUpload } from './queries';
import { drawWords, type Words } from './social-words';

const [WIDTH, HEIGHT] = [1200, 630];
/** More different previews than this are not kept waiting, but refused. */
const MOST_WAITING = 50;

export interface Preview extends Words {
  slug: string;
  coverId: string | null;
}

/** Changes with anything that a preview is drawn from, and with nothing else. */
export function versionOf(preview: Preview): string {
  const drawnFrom = JSON.stringify([preview, site().name, picturesVersion()]);
  return hashOf(drawnFrom, 'hex').slice(0, 16);
}

// Loaded late: it is a large native library, and pages need only `versionOf`.
const loadSharp = async () => (await import('sharp')).default;

/** The whole poster, on a blur of itself. */
async function poster(upload: Buffer) {
  const sharp = await loadSharp();
  const size = await sharp(upload).metadata();
  const width = Math.round(Math.min(Math.max((HEIGHT * size.width) / size.height, 360), 540));
  const whole = await sharp(upload).resize(width, HEIGHT, { fit: 'inside' }).png().toBuffer();
  const blur = await sharp(upload).resize(6, 6, { fit: 'fill' }).png().toBuffer();
  const ground = sharp(blur).resize(width, HEIGHT, { fit: 'fill' }).blur(20);
  return {
    width,
    input: await ground
      .composite([{ input: whole }])
      .png()
      .toBuffer(),
  };
}

/** Two columns of the generated cover's tiles. */
async function pattern(slug: string) {
  const [sharp, width] = [await loadSharp(), (HEIGHT * 2) / 3];
  const tiles = sharp(Buffer.from(generatedCover(slug))).resize(width, HEIGHT);
  return { width, input: await tiles.png().toBuffer() };
}

async function draw(preview: Preview): Promise<Buffer> {
  const upload = preview.coverId && (await readUpload(preview.coverId));
  const { width, input } = await (upload ? poster(upload) : pattern(preview.slug));
  const words = Buffer.from(await drawWords(preview, WIDTH - width, HEIGHT));
  return (await loadSharp())(words)
    .extend({ right: width })
    .composite([{ input, left: WIDTH - width, top: 0 }])
    .jpeg({ quality: 85, chromaSubsampling: '4:4:4' })
    .toBuffer();
}

const made = new LRUCache<string, Buffer>({
  maxSize: 8 * 2 ** 20,
  sizeCalculation: (image) => image.length,
});
const waiting = new Map<string, Promise<Buffer>>();

/** A JPEG of 1200 by 630. They are drawn one at a time, and each once however many ask for it. */
export async function socialImageOf(wanted: Preview): Promise<Buffer> {
  // Asked each time, since the cover may have been taken down.
  const coverId = wanted.coverId && (await isUploadServed(wanted.coverId)) ? wanted.coverId : null;
  const preview = { ...wanted, coverId };
  const key = versionOf(preview);
  const known = made.get(key) ?? waiting.get(key);
  if (known) return known;
  if (waiting.size >= MOST_WAITING)
    throw new Refusal(429, 'rate_limited', {
      values: { count: 1 },
      headers: { 'Retry-After': '60' },
    });

  const drawing = serialise('previews', async () => {
    const image = await draw(preview);
    made.set(key, image);
    return image;
  }).finally(() => waiting.delete(key));
  waiting.set(key, drawing);
  return drawing;
}

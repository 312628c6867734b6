import sharp from 'sharp';
import { newId } from '@/lib/platform/db/ids';
import { Refusal } from '@/lib/platform/http/refusal';
import { serialise } from '@/lib/platform/jobs/serialise';
import type { PictureKind } from './schema';

/** Three times the size at which they are shown, for the sharpest screens. */
const sizes = {
  logo: { width: 480, height: 120, fit: 'inside' },
  icon: { width: 192, height: 192, fit: 'contain', background: '#0000' },
} as const;

/** Checked before any decoder sees the file, so that those for other formats never run. */
const accepted = /^(\xff\xd8\xff|\x89PNG|RIFF.{4}WEBP|(\xef\xbb\xbf)?\s*(<[?!].*)?<svg[\s>])/s;

/**
 * Whatever comes in is drawn anew as a PNG. An SVG is never stored or served, so a script in it
 * cannot run; and mail programs would show none.
 */
export async function toPicture(kind: PictureKind, bytes: Buffer) {
  if (!accepted.test(bytes.toString('latin1', 0, 4096))) throw new Refusal(422, 'picture_format');
  const { data, info } = await serialise('images', () =>
    sharp(bytes, { failOn: 'error', limitInputPixels: 50_000_000 })
      .timeout({ seconds: 10 })
      .autoOrient()
      .resize(sizes[kind])
      .png({ palette: true })
      .toBuffer({ resolveWithObject: true }),
  ).catch(() => {
    throw new Refusal(422, 'picture_unreadable');
  });
  return { id: newId(), width: info.width, height: info.height, png: data.toString('base64') };
}

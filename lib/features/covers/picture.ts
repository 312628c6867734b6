import { LRUCache } from 'lru-cache';
import { getImageProps } from 'next/image';
import { site } from '@/lib/platform/site/store';
import { uploadPath } from './paths';
import { readUpload } from './queries';
import type { Covered } from './schema';

/** The attributes of a cover's <img>. */
export interface Picture {
  src: string;
  alt: string;
  srcSet?: string;
  sizes?: string;
  /** Only an upload has one. */
  style?: { background: string; aspectRatio?: number };
}

const layouts = {
  card: { width: 384, height: 192 },
  page: { width: 1200, height: 600, sizes: '(min-width: 58rem) 42rem, 100vw' },
};

/** `next/image` works out the sources here on the server, so none of its code reaches the browser. */
export function pictureOf(
  { slug, cover, coverBlur }: Covered,
  layout: keyof typeof layouts = 'card',
): Picture {
  // Browsers keep a generated cover for a year, and its colours follow the accent.
  const accent = site().accent?.replace('#', '?accent=') ?? '';
  if (!cover) return { src: `/covers/${slug}.svg${accent}`, alt: '' };
  const { src, srcSet, sizes } = getImageProps({
    src: uploadPath(cover.id),
    alt: cover.alt,
    ...layouts[layout],
  }).props;
  return {
    src,
    alt: cover.alt,
    srcSet,
    ...(sizes && { sizes }),
    style: { background: `center / cover url(${coverBlur})` },
  };
}

/** Width by height. An upload never changes, and only its header is decoded. */
const shapes = new LRUCache<string, number>({
  max: 1000,
  async fetchMethod(id) {
    const upload = await readUpload(id);
    if (!upload) return undefined;
    const { default: sharp } = await import('sharp');
    const { width, height } = await sharp(upload).metadata();
    return Math.round((1000 * width) / height) / 1000;
  },
});

/** For the top of a page, where an upload keeps its own shape, and its room is kept while it loads. */
export async function posterOf(event: Covered): Promise<Picture> {
  const picture = pictureOf(event, 'page');
  const aspectRatio = event.cover && (await shapes.fetch(event.cover.id));
  if (!picture.style || !aspectRatio) return picture;
  return { ...picture, style: { ...picture.style, aspectRatio } };
}

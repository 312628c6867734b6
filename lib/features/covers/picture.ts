import { getImageProps } from 'next/image';
import { site } from '@/lib/platform/site/store';
import { uploadPath } from './paths';
import type { Covered } from './schema';

/** The attributes of a cover's <img>. */
export interface Picture {
  src: string;
  alt: string;
  srcSet?: string;
  sizes?: string;
  style?: { background: string };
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

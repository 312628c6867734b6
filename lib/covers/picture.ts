import type { EventDocument } from '@/lib/events/schema';

/** The attributes of a cover's <img>. */
export interface Picture {
  src: string;
  alt: string;
}

export function pictureOf({ slug }: EventDocument): Picture {
  return { src: `/covers/${slug}.svg`, alt: '' };
}

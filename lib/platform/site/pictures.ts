import { hashOf } from '@/lib/platform/text/hash';
import type { Site } from './schema';
import { site } from './store';

/** Changes with anything that the site's pictures are drawn from. */
export function picturesVersion(): string {
  const { accent, logo, icon } = site();
  return hashOf([accent, logo?.id, icon?.id].join(), 'hex').slice(0, 8);
}

export const picturePath = (file: string) => `/site/${file}?v=${picturesVersion()}`;

const LOGO_HEIGHT = 40;
const LOGO_WIDTH = 160;

/** How a logo is shown. One that is twice as wide as high is taken to spell the name. */
export function logoSize({ width, height }: NonNullable<Site['logo']>) {
  const scale = Math.min(LOGO_HEIGHT / height, LOGO_WIDTH / width);
  return {
    width: Math.ceil(width * scale),
    height: Math.ceil(height * scale),
    spellsName: width >= 2 * height,
  };
}

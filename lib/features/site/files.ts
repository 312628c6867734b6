import { LRUCache } from 'lru-cache';
import { Refusal } from '@/lib/platform/http/refusal';
import { DEFAULT_ACCENT, paletteOf } from '@/lib/platform/site/palette';
import { picturesVersion } from '@/lib/platform/site/pictures';
import type { Site } from '@/lib/platform/site/schema';
import { site } from '@/lib/platform/site/store';

const svg = (width: number, height: number, content: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">${content}</svg>`;

const image = ({ png }: NonNullable<Site['icon']>, box: string) =>
  `<image ${box} href="data:image/png;base64,${png}"/>`;

/** The uploaded icon, or three people on the accent colour. */
function iconSvg({ icon, accent }: Site): string {
  const fill = paletteOf(accent ?? DEFAULT_ACCENT).light.accent;
  const heads = [51, 96, 141].map((x) => `<circle cx="${x}" cy="66" r="18"/>`).join('');
  const drawn = `<rect width="192" height="192" rx="54" fill="${fill}"/><g fill="#fff">${heads}<rect x="78" y="96" width="36" height="60" rx="18"/></g>`;
  return svg(192, 192, icon ? image(icon, 'width="192" height="192"') : drawn);
}

function previewSvg({ logo, icon, accent }: Site): string | null {
  const picture = logo ?? icon;
  const stripe = `<rect y="600" width="1200" height="30" fill="${accent ?? DEFAULT_ACCENT}"/>`;
  const ground = `<rect width="1200" height="630" fill="#fff"/>${stripe}`;
  const box = 'x="270" y="210" width="660" height="180"';
  return picture && svg(1200, 630, ground + image(picture, box));
}

const drawn = new LRUCache<string, Promise<Buffer>>({ max: 4 });

function toPng(name: string, source: string): Promise<Buffer> {
  const key = name + picturesVersion();
  // Loaded late: it is a large native library, and most browsers ask only for the SVG.
  const png =
    drawn.get(key) ??
    import('sharp').then(({ default: sharp }) => sharp(Buffer.from(source)).png().toBuffer());
  drawn.set(key, png);
  png.catch(() => drawn.delete(key));
  return png;
}

/** The site's logo, icon and picture for link previews. They need no database. */
export async function siteFile(name: string): Promise<{ type: string; content: string | Buffer }> {
  const type = 'image/png';
  const { logo } = site();
  if (name === 'icon.svg') return { type: 'image/svg+xml', content: iconSvg(site()) };
  if (name === 'icon.png') return { type, content: await toPng(name, iconSvg(site())) };
  if (name === 'logo.png' && logo) return { type, content: Buffer.from(logo.png, 'base64') };
  const preview = name === 'preview.png' && previewSvg(site());
  if (preview) return { type, content: await toPng(name, preview) };
  throw new Refusal(404, 'not_found');
}

import { createHash } from 'node:crypto';
import { DEFAULT_ACCENT, mix } from '@/lib/platform/site/palette';
import { site } from '@/lib/platform/site/store';

function ownPalette(): string[] {
  const { accent } = site();
  if (!accent) return ['#1d2671', DEFAULT_ACCENT, '#ff8f6b', '#ffe2c4'];
  return [mix(accent, '#000000', 0.5), accent, '#ff8f6b', '#ffe2c4'];
}

const palettes = [
  ['#0b4f4a', '#1fa085', '#ffc857', '#fdf3dc'],
  ['#4a1248', '#d6336c', '#ff9f45', '#ffe8d6'],
  ['#22223b', '#7c5cff', '#5ee0c1', '#f1ecff'],
  ['#7a2410', '#ee5a2a', '#ffc145', '#fff1dc'],
  ['#0c3559', '#1f8fe0', '#ffd9e3', '#ff6b81'],
  ['#243b1e', '#6a9c3f', '#f4e8b8', '#f08a5d'],
  ['#1a1a24', '#f2545b', '#f7f0e3', '#3fb8c4'],
];

/** Each fills a tile of 2 by 2 around the origin. */
const shapes = [
  'M-1-1h2A2 2 0 0 1-1 1z',
  'M-1-1h2A2 2 0 0 1-1 1z',
  'M-1 0A1 1 0 0 1 1 0 1 1 0 0 1-1 0',
  'M-1-1h2A1 1 0 0 1-1-1M-1 0h2A1 1 0 0 1-1 0',
  'M-1-1h2L-1 1z',
  'M-1 1A2 2 0 0 1 1-1 2 2 0 0 1-1 1',
  'M-1 1V0A1 1 0 0 1 1 0v1z',
  'M-.5 0A.5.5 0 0 1 .5 0 .5.5 0 0 1-.5 0',
];

const COLUMNS = 6;
const ROWS = 3;

/** A pattern of tiles, as SVG. The same slug and accent always give the same picture. */
export function generatedCover(slug: string): string {
  const bytes = createHash('shake256', { outputLength: 128 }).update(slug).digest();
  let used = 0;
  const pick = <T>(options: T[]) => options[bytes.readUInt8(used++) % options.length] as T;

  const palette = pick([ownPalette(), ...palettes]);
  const tiles = Array.from({ length: COLUMNS * ROWS }, (_, n) => {
    const ground = pick(palette);
    const figure = pick(palette.filter((colour) => colour !== ground));
    const place = `translate(${(n % COLUMNS) * 2 + 1} ${Math.floor(n / COLUMNS) * 2 + 1})`;
    return (
      `<g transform="${place} rotate(${pick([0, 90, 180, 270])})">` +
      `<path d="M-1-1h2v2h-2z" fill="${ground}" shape-rendering="crispEdges"/>` +
      `<path d="${pick(shapes)}" fill="${figure}"/></g>`
    );
  });
  const size = `width="1200" height="600" viewBox="0 0 ${COLUMNS * 2} ${ROWS * 2}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${tiles.join('')}</svg>`;
}

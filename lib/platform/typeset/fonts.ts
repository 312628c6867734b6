import { readFileSync } from 'node:fs';
import path from 'node:path';
import { appRoot } from '@/lib/platform/config/settings';

/** The site's own typeface, and then one for each script that it lacks. */
const BOLD = [
  'plus-jakarta-sans',
  'noto-sans',
  // satori misplaces the dots of Noto Sans Arabic, which are glyphs of their own.
  'vazirmatn',
  'noto-sans-hebrew',
  'noto-sans-thai',
];
/** Only their variable editions are of a bearable size, though satori sets those lighter. */
const [CHINESE, JAPANESE, KOREAN] = ['noto-sans-sc', 'noto-sans-jp', 'noto-sans-kr'];

/** Fontsource cuts a font into small files, each for some ranges of characters. */
interface Slice {
  file: string;
  ranges: number[][];
}

const slices = new Map<string, Slice[]>();

function readSlices(family: string): Slice[] {
  const [scope, weight] = BOLD.includes(family)
    ? ['@fontsource', '700']
    : ['@fontsource-variable', 'wght'];
  const folder = path.join(/* turbopackIgnore: true */ appRoot(), 'node_modules', scope, family);
  const inFolder = (name: string) => path.join(/* turbopackIgnore: true */ folder, name);
  const subsets: Record<string, string> = JSON.parse(
    readFileSync(inFolder('unicode.json'), 'utf8'),
  );
  return Object.entries(subsets).map(([subset, ranges]) => ({
    file: inFolder(`files/${family}-${subset.replace(/[[\]]/g, '')}-${weight}-normal.woff2`),
    ranges: ranges.split(',').map((range) => (range.match(/[\da-f]+/gi) ?? []).map(fromHex)),
  }));
}

const fromHex = (digits: string) => parseInt(digits, 16);

function slicesOf(family: string): Slice[] {
  const known = slices.get(family) ?? readSlices(family);
  slices.set(family, known);
  return known;
}

/** The three languages share characters, but each draws them in its own way. */
function eastAsianFamilies(text: string): string[] {
  if (/[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text)) return [JAPANESE, CHINESE, KOREAN];
  return /\p{sc=Hangul}/u.test(text) ? [KOREAN, JAPANESE, CHINESE] : [CHINESE, JAPANESE, KOREAN];
}

/** The font files that may hold the characters of a text, in the order in which to try them. */
export function fontFilesFor(text: string): string[] {
  const codes = [...new Set(` ${text}`)].map((character) => character.codePointAt(0) ?? 0);
  // The first family has all of Latin-1. Beyond that, a slice may lack what its ranges promise.
  const rare = codes.filter((code) => code > 0xff);
  return [...BOLD, ...eastAsianFamilies(text)].flatMap((family, n) =>
    slicesOf(family)
      .filter(({ ranges }) =>
        ranges.some(([from = 0, to = from]) =>
          (n === 0 ? codes : rare).some((code) => code >= from && code <= to),
        ),
      )
      .map(({ file }) => file),
  );
}

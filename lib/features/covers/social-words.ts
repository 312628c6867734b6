import type { CSSProperties } from 'react';
import { DEFAULT_ACCENT, paletteOf } from '@/lib/platform/site/palette';
import { logoSize } from '@/lib/platform/site/pictures';
import { site } from '@/lib/platform/site/store';
import { typeset, type Box } from '@/lib/platform/typeset/typeset';

/** All that a link preview says. */
export interface Words {
  title: string;
  dates: string;
  /** The times, or that the event is cancelled. */
  detail: string;
  isCancelled: boolean;
}

// The light theme's colours, on which a logo is known to work.
const [PAGE, TEXT, MUTED, BAD] = ['#f8f7f4', '#17161d', '#5e5b68', '#b3202c'];

const box = (style: CSSProperties, children: string | Box[]): Box => ({
  type: 'div',
  props: {
    style: { display: typeof children === 'string' ? 'block' : 'flex', ...style },
    children,
  },
});

const image = (png: string, width: number, height: number): Box => ({
  type: 'img',
  props: { src: `data:image/png;base64,${png}`, style: { width, height } },
});

/** As in the site's header. */
function brand(name: string): Box {
  const { logo, icon } = site();
  const size = logo && logoSize(logo);
  const mark = logo && size ? image(logo.png, size.width * 1.5, size.height * 1.5) : null;
  const parts = [
    mark ?? (icon && image(icon.png, 56, 56)),
    !size?.spellsName && box({ flexShrink: 1, fontSize: 30, lineClamp: 1 }, name),
  ];
  return box(
    { alignItems: 'center', gap: 16 },
    parts.flatMap((part) => part || []),
  );
}

const WIDE = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/gu;
const RIGHT_TO_LEFT = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}]/u;

/** As large as fits: in a few lines, and if possible with no word broken. */
function headline(title: string, width: number): Box {
  const length = title.length + (title.match(WIDE)?.length ?? 0);
  const longestWord = Math.max(
    ...title
      .replace(WIDE, ' ')
      .split(/[\s-]/)
      .map((word) => word.length),
  );
  const fitting = Math.min(Math.sqrt((width * 260) / length), width / (0.6 * longestWord));
  const fontSize = Math.round(Math.min(Math.max(fitting, 40), 80));
  return box(
    {
      fontSize,
      lineHeight: 1.2,
      lineClamp: Math.floor(300 / (1.2 * fontSize)),
      wordBreak: 'break-word',
      direction: RIGHT_TO_LEFT.test(title) ? 'rtl' : 'ltr',
    },
    title,
  );
}

function panel({ title, dates, detail, isCancelled }: Words, name: string, width: number): Box {
  const { accent } = paletteOf(site().accent ?? DEFAULT_ACCENT).light;
  const padding = 60;
  const when = [
    box({ fontSize: 34, color: accent }, title ? dates : ''),
    box({ fontSize: 30, color: isCancelled ? BAD : MUTED }, detail),
  ];
  return box(
    {
      flexDirection: 'column',
      justifyContent: 'space-between',
      boxSizing: 'border-box',
      width: '100%',
      height: '100%',
      padding: `48px ${padding}px`,
      borderBottom: `14px solid ${accent}`,
      background: PAGE,
      color: TEXT,
      fontWeight: 700,
    },
    [
      brand(name),
      headline(title || dates, width - 2 * padding),
      box({ flexDirection: 'column', gap: 6 }, when),
    ],
  );
}

/** Emoji and rare signs can be left out of a text. Letters cannot, so then all of it goes. */
function legible(text: string, missing: string): string {
  const lacking = new Set(missing.replace(/[\s\d#*]/g, ''));
  const characters = [...text];
  if (characters.some((one) => lacking.has(one) && /\p{L}/u.test(one))) return '';
  return characters
    .filter((one) => !lacking.has(one))
    .join('')
    .replace(/\s+/g, ' ')
    .trim();
}

/**
 * The side of a link preview that has the words, as SVG. It never shows a box for a character:
 * where the title cannot be drawn, the date takes its place.
 */
export async function drawWords(words: Words, width: number, height: number): Promise<string> {
  const draw = (title: string, name: string) =>
    typeset(panel({ ...words, title }, name, width), width, height);
  const [title, name] = [words.title.normalize(), site().name.normalize()];
  const { svg, missing } = await draw(title, name);
  return missing ? (await draw(legible(title, missing), legible(name, missing))).svg : svg;
}

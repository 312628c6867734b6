/** The backgrounds and the quiet text of styles/_tokens.scss, which a test holds these to. */
const light = { surface: '#ffffff', grounds: ['#efede8'], muted: '#5e5b68', ink: '#000000' };
const dark = { surface: '#1b1b23', grounds: ['#262631'], muted: '#aaa8b8', ink: '#ffffff' };

/** WCAG's AA level for small text is 4.5. The rest allows for a browser's rounding. */
const READABLE = 4.6;

export const DEFAULT_ACCENT = '#3544ee';

const channels = (hex: string) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

/** `share` of the way from one colour to another. */
export function mix(from: string, to: string, share: number): string {
  const target = channels(to);
  const mixed = channels(from).map((value, n) => value + ((target[n] ?? 0) - value) * share);
  return `#${Buffer.from(mixed.map(Math.round)).toString('hex')}`;
}

function luminance(hex: string): number {
  const [red = 0, green = 0, blue = 0] = channels(hex)
    .map((value) => value / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(one: string, other: string): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** Moves a colour towards `limit`, but no further than it takes to be readable with all `others`. */
function readable(colour: string, limit: string, others: string[], least = READABLE): string {
  for (let share = 0; share < 1; share += 0.02) {
    const moved = mix(colour, limit, share);
    if (others.every((other) => contrast(moved, other) >= least)) return moved;
  }
  return limit;
}

function shades(chosen: string, scheme: typeof light, tint: number, least: number) {
  const { surface, grounds, muted, ink } = scheme;
  const soft = readable(mix(surface, chosen, tint), surface, [muted]);
  const accent = readable(chosen, ink, [soft, ...grounds], least);
  return {
    accent,
    'accent-hover': mix(accent, ink, 0.2),
    'accent-soft': soft,
    'on-accent': surface,
    glow: soft,
    'glow-warm': mix(soft, surface, 0.5),
  };
}

/** The colours that follow from an accent. One that could not be read is darkened or lightened. */
export function paletteOf(accent: string) {
  // On a dark page, a colour that only just passes looks dull.
  return { light: shades(accent, light, 0.12, READABLE), dark: shades(accent, dark, 0.22, 6) };
}

/** Overrides the defaults in styles/_tokens.scss. */
export function themeOf(accent: string): string {
  const properties = Object.entries(paletteOf(accent)).flatMap(([scheme, colours]) =>
    Object.entries(colours).map(([name, colour]) => `--${scheme}-${name}:${colour}`),
  );
  return `html:root{${properties.join(';')}}`;
}

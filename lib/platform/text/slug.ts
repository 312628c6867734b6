import { randomBytes } from 'node:crypto';
import anyAscii from 'any-ascii';

const MAX_LENGTH = 60;
/** Longer than any title. Input is checked with `slugify` before it is known to be short. */
const MAX_READ = 400;

/** A readable URL segment for text in any script. Empty if the text has no letters or digits. */
export function slugify(text: string): string {
  const spelled = text
    .slice(0, MAX_READ)
    .normalize('NFKC')
    .replace(/(?<=\p{L}\+*)\+/gu, ' plus ')
    .replace(/(?<=\p{L})#/gu, ' sharp ')
    .replace(/['’]/g, '')
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    // One syllable a word: "dong-jing" reads better than "dongjing".
    .replace(/\p{sc=Han}/gu, ' $& ');
  const slug = (
    anyAscii(spelled)
      .toLowerCase()
      .replace(/['`]/g, '')
      .match(/[a-z0-9]+/g) ?? []
  ).join('-');
  if (slug.length <= MAX_LENGTH) return slug;
  return slug
    .slice(0, MAX_LENGTH + 1)
    .replace(/-[^-]*$/, '')
    .slice(0, MAX_LENGTH);
}

export function isSlug(text: unknown): text is string {
  return typeof text === 'string' && text.length <= 80 && /^[a-z0-9]+(-[a-z0-9]+)*$/.test(text);
}

/** Slugs to try until one is free: the plain one, a few numbered ones, then random endings. */
export function slugCandidate(base: string, attempt: number): string {
  if (attempt === 1) return base;
  return `${base}-${attempt <= 3 ? attempt : randomBytes(3).toString('hex')}`;
}

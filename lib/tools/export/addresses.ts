import path from 'node:path';
import { hashOf } from '@/lib/platform/text/hash';

/** A path on this site with its query, as in `/search?cursor=1`. */
export type Address = string;

/** The address that a reference in the file at `from` names. Null if it leads off the site. */
export function addressOf(reference: string, from: Address, siteUrl: string): Address | null {
  const url = URL.parse(reference.replace(/^webcal:/, new URL(siteUrl).protocol), siteUrl + from);
  return url?.origin === siteUrl ? url.pathname.replace(/(?<=.)\/$/, '') + url.search : null;
}

const extensions: Record<string, string> = {
  'image/avif': '.avif',
  'image/gif': '.gif',
  'image/jpeg': '.jpg',
  'image/png': '.png',
  'image/webp': '.webp',
};

const hash = (text: string) => hashOf(text, 'hex').slice(0, 16);

/** Links can come from users' text, so a path segment that is unsafe as a file name is replaced. */
const safeName = (name: string) =>
  /^[\w-][\w.~-]{0,150}$/.test(name) ? name : hash(name) + (/\.\w{1,8}$/.exec(name)?.[0] ?? '');

/**
 * The file that holds an address in the export. File servers ignore queries, so a query goes into
 * its name.
 */
export function fileOf(address: Address, mediaType: string): string {
  const [pathname = '', query] = address.split(/\?(.*)/);
  const file = pathname.split('/').filter(Boolean).map(safeName).join('/');
  if (mediaType === 'text/html')
    return path.posix.join(file, query ? hash(query) : '', 'index.html');

  const extension = path.posix.extname(file);
  const stem = file.slice(0, file.length - extension.length);
  return `${stem}${query ? `-${hash(query)}` : ''}${extension || (extensions[mediaType] ?? '.txt')}`;
}

/** Relative, so that the copy works in any folder of any server, and straight from the disk. */
export function linkBetween(from: string, to: string): string {
  return path.posix.relative(path.posix.dirname(`/${from}`), `/${to}`);
}

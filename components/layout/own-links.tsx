import type { Identity } from '@/lib/platform/site/identity';

/** Links that an administrator has chosen, which may lead to a file or to another site. */
export function OwnLinks({ links, target }: { links: Identity['footer']; target?: '_blank' }) {
  return links.map(({ label, url }, n) => (
    <a key={n} href={url} target={target}>
      {label}
    </a>
  ));
}

import type { ComponentProps } from 'react';
import { useLocale } from '@/lib/platform/i18n/hooks';
import { localPath } from '@/lib/platform/i18n/locales';

/** Loads a whole document. A client-side transition would skip the HTML that the lab is about. */
export function PageLoadLink({ href, ...props }: ComponentProps<'a'> & { href: string }) {
  return <a href={localPath(useLocale(), href)} {...props} />;
}

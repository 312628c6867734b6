import type { ComponentProps } from 'react';
import { useLocale } from '@/lib/platform/i18n/hooks';
import { localPath } from '@/lib/platform/i18n/locales';

/** Opens a new tab, because no other page of this site may be shown in a frame. */
export function EmbedLink({ path, ...props }: { path: string } & ComponentProps<'a'>) {
  return <a href={localPath(useLocale(), path)} target="_blank" {...props} />;
}

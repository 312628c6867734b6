import type { NextPage } from 'next';
import type { ReactNode } from 'react';
import type { Locale } from '@/lib/platform/i18n/locales';
import type { Messages } from '@/lib/platform/i18n/messages';

/** What a page may tell `_app` about itself. */
export type Page<Props = object> = NextPage<Props> & {
  /** For a page that is rendered without props, and so must import its messages. */
  catalogues?: { [N in keyof Messages]?: Record<Locale, Messages[N]> };
  /** Replaces the site's header and footer. */
  getLayout?(page: ReactNode): ReactNode;
};

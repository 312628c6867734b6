import type { NextPage } from 'next';
import type { ReactNode } from 'react';
import type { ImportMessages } from '@/lib/platform/browser/import-messages';

/** What a page may tell `_app` about itself. */
export type Page<Props = object> = NextPage<Props> & {
  /** For a page that is rendered without props, and so must import its messages. */
  messages?: ImportMessages;
  /** Replaces the site's header and footer. */
  getLayout?(page: ReactNode): ReactNode;
};

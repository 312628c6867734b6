import { processWide } from '@/lib/config/process-wide';

interface Host {
  /** Serves pages without running the site's jobs, such as sending its mail. */
  pagesOnly: boolean;
  /** Shows whoever started the site what to do next. */
  advise(line: string): void;
  /** Set once the site has started. */
  stopSite?(): Promise<void>;
}

/**
 * What a `turnout` command shares with the site that starts inside Next. The command does not import
 * the site itself: that would load all of it a second time, beside Next's bundles.
 */
export const host = processWide<Host>('host', () => ({ pagesOnly: false, advise: console.log }));

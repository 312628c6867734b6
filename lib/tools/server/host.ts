import { processWide } from '@/lib/platform/config/process-wide';

interface Host {
  /** Serves pages without running the site's jobs, such as sending its mail. */
  pagesOnly: boolean;
  /** `advice` is what whoever started the site should do next, if anything. */
  onStarted(advice: string | null): void;
  /**
   * Stops the jobs and closes the database. Its presence also shows that the site has been started.
   */
  stopSite?(): Promise<void>;
}

/**
 * What a `turnout` command shares with the site that starts inside Next. The command does not import
 * the site itself: that would load all of it a second time, beside Next's bundles.
 */
export const host = processWide<Host>('host', () => ({
  pagesOnly: false,
  onStarted: (advice) => advice && console.log(advice),
}));

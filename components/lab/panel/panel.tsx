import type { Probe } from '@/lib/platform/browser/probe';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import type { Stamp } from '@/lib/platform/page-cache/freshness';
import type { Explanation } from '@/lib/tools/report/explain-page';
import { Fetches } from './fetches';
import styles from './panel.module.scss';

/** Only a page from `liveProps` has a stamp. */
export interface LiveProps {
  stamp?: Pick<Stamp, 'tags' | 'laggingTags'>;
}

interface Props {
  page: Explanation;
  pageProps: LiveProps;
  /** By this browser's clock: when it asked for the page, and when the server's copy was made. */
  times: { opened: number; rendered: number | null };
  again: Probe;
  /** By `performance.now()`. */
  openedAt: number;
  switchOff(): void;
}

function kindOf({ build }: Explanation, { stamp }: LiveProps) {
  if (!build) return 'development';
  if (build.strategy === 'isr') return stamp ? 'live' : 'timed';
  return build.strategy === 'static' || build.strategy === 'ssg' ? build.strategy : 'ssr';
}

export function Panel({ page, pageProps, times, again, openedAt, switchOff }: Props) {
  const t = useMessages('labPanel');
  const locale = useLocale();
  const kind = kindOf(page, pageProps);
  const { fallback = null, revalidate } = page.build ?? {};
  const clock = (at: number) =>
    new Date(at).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'medium' });

  function rendered() {
    if (kind === 'ssr' || kind === 'development')
      return t('forThisVisit', { time: clock(times.opened) });
    if (times.rendered === null) return t('notHeld');
    const time = clock(times.rendered);
    if (kind === 'static') return t('byTheBuild', { time });
    const seconds = Math.round((times.opened - times.rendered) / 1000);
    return times.rendered < times.opened ? t('before', { time, seconds }) : t('since', { time });
  }

  return (
    <aside className={styles.panel} aria-label={t('title')}>
      <details
        open={localStorage.labPanel === 'open'}
        onToggle={({ currentTarget }) => {
          if (localStorage.labPanel) localStorage.labPanel = currentTarget.open ? 'open' : 'closed';
        }}
      >
        <summary>
          <b>{t(kind)}</b> {again.cache && <code>{again.cache}</code>}
        </summary>
        <div className={styles.body}>
          <p>
            {t(`${kind}Why`)} {fallback !== null && t(`fallback_${fallback}`)}
          </p>
          <dl>
            <dt>{t('rendered')}</dt>
            <dd>{rendered()}</dd>
            <dt>{t('cache')}</dt>
            <dd>
              {again.cache ? t('askedAgain', { status: again.cache }) : t('uncached')}
              {again.cacheControl && <code>{again.cacheControl}</code>}
            </dd>
            <dt>{t('expires')}</dt>
            <dd>
              {t(`${kind}Expiry`, { seconds: revalidate || 0 })}
              {pageProps.stamp && (
                <code>{[...pageProps.stamp.tags, ...pageProps.stamp.laggingTags].join(', ')}</code>
              )}
            </dd>
            <dt>{t('fetched')}</dt>
            <dd>
              <Fetches since={openedAt} />
            </dd>
            <dt>{t('file')}</dt>
            <dd>{page.file}</dd>
          </dl>
          {page.codeHtml && (
            <details className={styles.code}>
              <summary>{t('dataFunction')}</summary>
              <pre tabIndex={0} dangerouslySetInnerHTML={{ __html: page.codeHtml }} />
            </details>
          )}
          <button type="button" onClick={switchOff}>
            {t('switchOff')}
          </button>
        </div>
      </details>
    </aside>
  );
}

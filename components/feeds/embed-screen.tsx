import type { Page } from '@/components/layout/page';
import { PageHead } from '@/components/layout/page-head';
import { eventPath } from '@/lib/features/events/paths';
import type { EmbedPage } from '@/lib/screens/feeds/embed-page';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { localPath } from '@/lib/platform/i18n/locales';
import styles from './embed.module.scss';

/** Links open a new tab, because no other page of this site may be shown in a frame. */
export const EmbedScreen: Page<EmbedPage> = ({ events, theme, allPath }) => {
  const t = useMessages('feeds');
  const list = useMessages('list');
  const locale = useLocale();
  const linkTo = (path: string) => ({ href: localPath(locale, path), target: '_blank' });

  return (
    <main className={styles.embed} data-theme={theme}>
      <PageHead title={t('upcoming')} noindex />
      <header>
        <h1>{t('upcoming')}</h1>
        <a {...linkTo(allPath)}>{t('seeAll')}</a>
      </header>
      {events.length === 0 && <p>{list('emptyTitle')}</p>}
      <ul>
        {events.map(({ slug, title, month, day, weekday, when, severalDays, location, online }) => (
          <li key={slug}>
            <a {...linkTo(eventPath(slug))}>
              <span className={styles.date}>
                {month} <b>{day}</b>
              </span>
              <span className={styles.text}>
                <strong>{title}</strong>
                <span>
                  {[!severalDays && weekday, when, location ?? (online && list('online'))]
                    .filter(Boolean)
                    .join(' · ')}
                </span>
              </span>
            </a>
          </li>
        ))}
      </ul>
    </main>
  );
};

EmbedScreen.getLayout = (page) => page;

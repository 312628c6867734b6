import { useMemo } from 'react';
import { DateBlock } from '@/components/events/date-block';
import { Icon } from '@/components/ui/icon';
import { useBrowserValue } from '@/lib/platform/browser/use-browser-value';
import type { Facts } from '@/lib/screens/events/event-page';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { regionOf, type Locale } from '@/lib/platform/i18n/locales';
import styles from './event-facts.module.scss';

/** The start on the visitor's own clock, or null if that reads the same as the event's. */
function onVisitorsClock({ start, startsAt }: Facts, locale: Locale): string | null {
  // A clock time is parsed in the browser's own zone.
  if (!startsAt || Date.parse(start) === Date.parse(startsAt)) return null;
  return new Date(startsAt).toLocaleString(regionOf(locale), {
    weekday: 'short',
    day: 'numeric',
    month: 'short',
    hour: '2-digit',
    minute: '2-digit',
    timeZoneName: 'short',
  });
}

export function EventFacts({ facts, onlineUrl }: { facts: Facts; onlineUrl?: string | null }) {
  const t = useMessages('event');
  const locale = useLocale();
  const inBrowser = useBrowserValue(() => true);
  // Formatting a date is the slowest thing that this page does on a phone.
  const ownTime = useMemo(
    () => inBrowser && onVisitorsClock(facts, locale),
    [inBrowser, facts, locale],
  );
  const { when, location, placeNote, mapUrl, online } = facts;

  return (
    <ul className={styles.facts}>
      <li>
        <DateBlock month={when.month} day={when.day} />
        <div>
          <strong>{when.dates}</strong>
          <p>
            <time dateTime={facts.startsAt ?? undefined}>{when.times}</time>
          </p>
          {facts.startsAt && (
            <p className={styles.ownTime}>{ownTime && t('yourTime', { time: ownTime })}</p>
          )}
        </div>
      </li>
      {location && (
        <li>
          <span className={styles.icon}>
            <Icon name="pin" size={22} />
          </span>
          <div>
            <strong>{location}</strong>
            {placeNote && <p>{placeNote}</p>}
            {mapUrl && (
              <p>
                <a href={mapUrl} target="_blank" rel="noreferrer">
                  {t('map')}
                </a>
              </p>
            )}
          </div>
        </li>
      )}
      {online && (
        <li>
          <span className={styles.icon}>
            <Icon name="video" size={22} />
          </span>
          <div>
            <strong>{t('online')}</strong>
            <p>
              {onlineUrl ? (
                <a href={onlineUrl} target="_blank" rel="noreferrer">
                  {onlineUrl}
                </a>
              ) : (
                t('onlineHint')
              )}
            </p>
          </div>
        </li>
      )}
    </ul>
  );
}

import { DateBlock } from '@/components/events/date-block';
import { Icon } from '@/components/ui/icon';
import { useBrowserValue } from '@/lib/browser/use-browser-value';
import type { Facts } from '@/lib/events/event-page';
import { useLocale, useMessages } from '@/lib/i18n/hooks';
import styles from './event-facts.module.scss';

/** The start on the visitor's own clock, or null if that reads the same as the event's. */
function onVisitorsClock({ startsAt, timeZone }: Facts, locale: string): string | null {
  const options = {
    weekday: 'short',
    day: 'numeric',
    month: 'short',
    hour: '2-digit',
    minute: '2-digit',
  } as const;
  if (!startsAt) return null;
  try {
    const format = (extra: Intl.DateTimeFormatOptions) =>
      new Date(startsAt).toLocaleString(locale === 'en' ? 'en-GB' : locale, {
        ...options,
        ...extra,
      });
    return format({}) === format({ timeZone }) ? null : format({ timeZoneName: 'short' });
  } catch {
    // An older browser may not know the event's zone.
    return null;
  }
}

export function EventFacts({ facts, onlineUrl }: { facts: Facts; onlineUrl?: string | null }) {
  const t = useMessages('event');
  const locale = useLocale();
  const ownTime = useBrowserValue(() => onVisitorsClock(facts, locale));
  const { when, location, mapUrl, online } = facts;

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
      {mapUrl && (
        <li>
          <span className={styles.icon}>
            <Icon name="pin" size={22} />
          </span>
          <div>
            <strong>{location}</strong>
            <p>
              <a href={mapUrl} target="_blank" rel="noreferrer">
                {t('map')}
              </a>
            </p>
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

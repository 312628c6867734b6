import { siteLink } from '@/lib/platform/http/site-link';
import type { Locale } from '@/lib/platform/i18n/locales';
import { eventPath } from './paths';
import type { EventDocument } from './schema';
import { describeWhen } from './when';

/** An event as a mail lists it. */
export function toMailItem(event: EventDocument, locale: Locale, path = eventPath(event.slug)) {
  const { dates, times } = describeWhen(event, locale);
  return {
    title: event.title,
    lines: [`${dates}, ${times}`, ...(event.location ? [event.location] : [])],
    url: siteLink(locale, path),
  };
}

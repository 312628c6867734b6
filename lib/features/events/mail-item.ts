import { siteLink } from '@/lib/platform/http/site-link';
import type { Locale } from '@/lib/platform/i18n/locales';
import { eventPath } from './paths';
import type { EventDocument } from './schema';
import { whenInOneLine } from './when';

/** An event as a mail lists it. */
export function toMailItem(event: EventDocument, locale: Locale, path = eventPath(event.slug)) {
  return {
    title: event.title,
    lines: [whenInOneLine(event, locale), ...(event.location ? [event.location] : [])],
    url: siteLink(locale, path),
  };
}

import { socialImagePath } from '@/lib/features/covers/paths';
import { versionOf, type Preview } from '@/lib/features/covers/social-image';
import type { EventDocument } from '@/lib/features/events/schema';
import { describeWhen } from '@/lib/features/events/when';
import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';

/** What the picture for a link to an event shows. Other sites keep it, so it names no place. */
export function previewOf(event: EventDocument, locale: Locale): Preview {
  const { dates, times } = describeWhen(event, locale);
  const isCancelled = event.status === 'cancelled';
  return {
    slug: event.slug,
    coverId: event.cover?.id ?? null,
    title: event.title,
    dates,
    detail: isCancelled ? translator(locale, 'list')('cancelled') : times,
    isCancelled,
  };
}

/** A new picture has a new address, because the sites that show it never ask for one twice. */
export const previewPathOf = (event: EventDocument, locale: Locale) =>
  `${socialImagePath(event.slug, locale)}?v=${versionOf(previewOf(event, locale))}`;

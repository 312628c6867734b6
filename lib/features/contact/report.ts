import { eventPath } from '@/lib/features/events/paths';
import { findPublicEvent } from '@/lib/features/events/queries';
import { siteLink } from '@/lib/platform/http/site-link';
import { translator } from '@/lib/platform/i18n/messages';
import { site } from '@/lib/platform/site/store';
import type { ContactInput } from './schema';

/**
 * Names the event in the message itself, where that outlives the event's renaming or deletion. A
 * report on an event that has gone meanwhile arrives as a plain message.
 */
export async function withReportedEvent({
  event: slug,
  ...input
}: ContactInput): Promise<ContactInput> {
  const event = slug && (await findPublicEvent(slug));
  if (!event) return input;
  const { defaultLocale } = site();
  const about = translator(defaultLocale, 'contact')('reportAbout', { title: event.title });
  const url = siteLink(defaultLocale, eventPath(event.slug));
  return { ...input, event: event.slug, message: `${about}\n${url}\n\n${input.message}` };
}

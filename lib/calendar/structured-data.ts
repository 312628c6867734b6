import type { Organiser } from '@/lib/accounts/schema';
import type { EventDocument } from '@/lib/events/schema';

/** The event in schema.org's terms, as JSON that is safe inside a <script>. */
export function structuredDataOf(event: EventDocument, organiser: Organiser | null): string {
  const data = {
    '@context': 'https://schema.org',
    '@type': 'Event',
    name: event.title,
    organizer: organiser?.name,
  };
  return JSON.stringify(data).replaceAll('<', '\\u003c');
}

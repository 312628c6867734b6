import { ownProperties } from '@/lib/features/calendar/own-properties';
import { detailsOf, type Details, type RawDetails } from '@/lib/workflows/import/details';
import type { Reading } from '@/lib/workflows/import/reading';
import type { Component } from './component';
import type { Entry } from './entry';
import { itemsOf } from './lines';

/** Takes apart what `calendarEntry` has put together. */
function ownDetails(event: Component): Partial<RawDetails> {
  const summary = event.text(ownProperties.summary) ?? '';
  const link = event.text('URL') ?? '';
  let description = event.text('DESCRIPTION') ?? '';
  if (link && description.endsWith(link)) description = description.slice(0, -link.length);
  if (description.startsWith(summary)) description = description.slice(summary.length);
  return { summary, description, url: event.text(ownProperties.website), verbatim: true };
}

/** Google appends the way to join a call, between two rows of squiggles. It is for attendees only. */
function withoutDialIn(description = ''): string {
  const [before = '', dialIn, after = ''] = description.split(/-::~[:~]{20,200}-/);
  return dialIn === undefined ? description : before + after;
}

/** What a changed occurrence leaves out, it takes from its `series`. */
export function entryDetails(entry: Entry, reading: Reading, series?: Entry): Details {
  const { event, calendar, place } = entry;
  const text = (name: string) => event.text(name) ?? series?.event.text(name);
  const note = reading.noteAt(place);
  if (event.strayLine) note('import_stray_line', { value: event.strayLine });

  const categories = (event.one('CATEGORIES') ? event : series?.event)?.all('CATEGORIES') ?? [];
  for (const { value } of categories) reading.budget.countText(value.length + 1);
  const statuses = [event.text('STATUS'), series?.event.text('STATUS'), calendar.text('METHOD')];
  const raw: RawDetails = {
    title: event.text('SUMMARY') || series?.event.text('SUMMARY'),
    description: withoutDialIn(text('DESCRIPTION') || text('X-ALT-DESC')),
    location: text('LOCATION'),
    url: text('URL'),
    onlineUrl:
      text('CONFERENCE') ?? text('X-GOOGLE-CONFERENCE') ?? text('X-MICROSOFT-SKYPETEAMSMEETINGURL'),
    // Old Google calendars give every entry a schema's address as its category.
    topics: categories
      .slice(0, 100)
      .flatMap(itemsOf)
      .slice(0, 200)
      .filter((name) => !name.startsWith('http://')),
    status: statuses.some((status) => /^cancel/i.test(status ?? '')) ? 'cancelled' : 'published',
    isPrivate: /^(private|confidential)$/i.test(text('CLASS') ?? ''),
    ...(event.one(ownProperties.timeZone) && ownDetails(event)),
  };
  if (raw.onlineUrl && raw.description?.includes(raw.onlineUrl)) note('import_link_in_description');
  return detailsOf(raw, note, reading);
}

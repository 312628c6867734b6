import { stripVTControlCharacters } from 'node:util';
import { eventLimits } from '@/lib/features/events/limits';
import { eventInput, type EventInput } from '@/lib/features/events/schema';
import { isTooComplex } from '@/lib/platform/text/markdown';
import { slugify } from '@/lib/platform/text/slug';
import { normalise } from '@/lib/platform/text/unicode';
import { toMarkdown, toPlainText } from './html';
import { detached } from './pieces';
import { badEntry, excerpt, type Note } from './problems';
import type { Reading } from './reading';
import { announcesCancellation } from './statuses';

const schema = eventInput.pick({
  title: true,
  summary: true,
  description: true,
  location: true,
  url: true,
  onlineUrl: true,
  topics: true,
  status: true,
  capacity: true,
});

/** All that a file can say about an event, apart from its time. */
export type Details = Pick<EventInput, keyof typeof schema.shape>;

type TextField = 'title' | 'summary' | 'description' | 'location';

export interface RawDetails extends Partial<Record<TextField | 'url' | 'onlineUrl', string>> {
  topics: string[];
  status: Details['status'];
  isPrivate: boolean;
  capacity?: number | null;
  /** Turnout wrote it, so what looks like HTML was typed and is meant as text. */
  verbatim?: boolean;
}

/** Websites join the lines of an address with dashes, also where a line is empty. */
const inOneLine = (place: string) =>
  place
    .split(/[\r\n]+/)
    .map((line) => line.replace(/\s+/g, ' ').trim().replace(/ ?,$/, ''))
    .filter(Boolean)
    .join(', ')
    .replace(/, (?=[-–—]( |$))/g, ' ')
    .replace(/^([-–—]( |$))+|( [-–—])+$/g, '');

function textOf(field: TextField, raw: RawDetails, note: Note, reading: Reading): string {
  const max = eventLimits[field];
  // Enough for any markup around the text that is kept.
  const written = raw[field] ?? '';
  let text = written.slice(0, max * 10);
  if (!raw.verbatim) {
    text = normalise(stripVTControlCharacters(text));
    text = field === 'description' ? toMarkdown(text, reading) : toPlainText(text);
    if (field === 'location') text = inOneLine(text);
  }
  text = (field === 'description' ? text : text.replace(/\s+/g, ' ')).trim();
  // What is kept is counted with each event that has it.
  reading.budget.countText(Math.max(written.length - Math.min(text.length, max), 0));

  if (text.length <= max && written.length <= max * 10) return text;
  note(`import_long_${field}`, { max });
  return detached(`${text.slice(0, max - 1)}…`);
}

function descriptionOf(raw: RawDetails, note: Note, reading: Reading): string {
  const text = textOf('description', raw, note, reading);
  // Only tables, links and quotes can multiply, and most descriptions are spared the test.
  if (!/[|[>]/.test(text) || !isTooComplex(text)) return text;
  reading.budget.spend(text.length * 100);
  note('import_description_too_complex');
  return '';
}

function addressOf(written: string | undefined, note: Note): string | null {
  const text = written?.trim();
  if (!text) return null;
  const address = /^[\w-]+(\.[\w-]+)*\.[a-z]{2,}(\/|$)/i.test(text.slice(0, 300))
    ? `https://${text}`
    : text;
  if (schema.shape.url.safeParse(address).success) return address;
  note('import_bad_url', { value: excerpt(text) });
  return null;
}

function topicsOf({ topics, verbatim }: RawDetails, note: Note): string[] {
  const kept = new Map<string, string>();
  for (const written of topics) {
    const name = (verbatim ? written : normalise(toPlainText(written))).trim();
    if (!name) continue;
    const key = name.length <= eventLimits.topic && slugify(name);
    if (key && (kept.has(key) || kept.size < eventLimits.topics)) {
      kept.set(key, kept.get(key) ?? name);
      continue;
    }
    note('import_bad_topic', {
      value: excerpt(name),
      max: eventLimits.topics,
      length: eventLimits.topic,
    });
    if (kept.size === eventLimits.topics || topics.length > 100) break;
  }
  return [...kept.values()];
}

/** Only a missing title costs the entry. Any other fault costs one field, and is remarked on. */
export function detailsOf(raw: RawDetails, note: Note, reading: Reading): Details {
  const title = textOf('title', raw, note, reading);
  if (!schema.shape.title.safeParse(title).success) throw badEntry('import_no_title');
  const isHeldBack = raw.isPrivate && raw.status !== 'draft';
  if (isHeldBack) note('import_private');
  const titleCancels =
    raw.status === 'published' && !isHeldBack && !raw.verbatim && announcesCancellation(title);
  if (titleCancels) note('import_title_cancels');

  return schema.parse({
    title,
    summary: textOf('summary', raw, note, reading),
    description: descriptionOf(raw, note, reading),
    location: textOf('location', raw, note, reading),
    url: addressOf(raw.url, note),
    onlineUrl: addressOf(raw.onlineUrl, note),
    topics: topicsOf(raw, note),
    status: isHeldBack ? 'draft' : titleCancels ? 'cancelled' : raw.status,
    capacity: raw.capacity,
  });
}

import { untilEventsChange } from '@/lib/features/events/cache';
import { eventPath } from '@/lib/features/events/paths';
import { listEvents } from '@/lib/features/events/listed';
import type { EventDocument } from '@/lib/features/events/schema';
import { toTopic } from '@/lib/features/events/topics';
import { describeWhen } from '@/lib/features/events/when';
import { siteAddress, siteLink } from '@/lib/platform/http/site-link';
import type { Locale } from '@/lib/platform/i18n/locales';
import { siteDescription } from '@/lib/platform/site/identity';
import { picturePath } from '@/lib/platform/site/pictures';
import { site } from '@/lib/platform/site/store';
import { renderMarkdown } from '@/lib/platform/text/markdown';
import { todayInUtc, toIso } from '@/lib/platform/time/clock-time';
import { feedLimits } from './limits';
import { atomPath } from './paths';
import { shortenerWithin } from './shorten';
import { element, xmlDocument } from './xml';

function entryOf(event: EventDocument, locale: Locale) {
  const { dates, times } = describeWhen(event, locale);
  const facts = [dates, times, event.location].filter(Boolean).join(' · ');
  const lead = [facts, event.summary].filter((line) => line !== null);
  const html = lead.map((line) => element('p', {}, line).xml).join('');

  return element('entry', {}, [
    element('id', {}, `urn:turnout:event:${event._id}`),
    element('title', {}, event.title),
    element('link', { href: siteLink(locale, eventPath(event.slug)) }),
    element('published', {}, toIso(event.createdAt)),
    element('updated', {}, toIso(event.updatedAt)),
    ...event.topics
      .map(toTopic)
      .map(({ key, name }) => element('category', { term: key, label: name })),
    element('summary', {}, lead.join('\n')),
    element('content', { type: 'html' }, html + renderMarkdown(event.description ?? '')),
  ]);
}

/** The next events, soonest first. */
export function atomFeed(locale: Locale): Promise<string> {
  return untilEventsChange(`atom:${locale}`, async () => {
    const { name, logo } = site();
    const { items } = await listEvents({ limit: feedLimits.atomEntries });
    const self = siteAddress(atomPath(locale));
    const edits = items.map(({ updatedAt }) => updatedAt.getTime());
    // An empty feed is dated by the day, not the moment, so that its ETag lasts.
    const updated = edits.length > 0 ? Math.max(...edits) : todayInUtc();
    const attributes = {
      xmlns: 'http://www.w3.org/2005/Atom',
      'xml:lang': locale,
      'xml:base': self,
    };

    return xmlDocument(
      element('feed', attributes, [
        element('id', {}, self),
        element('title', {}, name),
        element('subtitle', {}, siteDescription(locale)),
        element('icon', {}, siteAddress(picturePath('icon.png'))),
        ...(logo ? [element('logo', {}, siteAddress(picturePath('logo.png')))] : []),
        element('updated', {}, toIso(new Date(updated))),
        element('author', {}, [element('name', {}, name)]),
        element('link', { rel: 'self', href: self }),
        element('link', { href: siteLink(locale, '/events') }),
        ...items
          .map(shortenerWithin(feedLimits.atomCharacters))
          .map((event) => entryOf(event, locale)),
      ]),
    );
  });
}

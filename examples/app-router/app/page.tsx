import { cacheLife, cacheTag } from 'next/cache';
import { EventList } from './event-list';
import { readSnapshot } from './store';

// The counterpart of on-demand ISR: cached until an action updates the tag.
export default async function CachedPage() {
  'use cache';
  cacheTag('events');
  cacheLife('days');
  return (
    <>
      <h1>Cached by tag</h1>
      <EventList snapshot={await readSnapshot('cache')} />
    </>
  );
}

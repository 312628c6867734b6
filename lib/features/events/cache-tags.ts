// What cached pages show and writes change. See `expirePages`.

/** Every list of events. They are cheap to regenerate, so any change expires them all. */
export const EVENT_LISTS = 'events';

/** One event's own page, with its comments. */
export const eventTag = (slug: string) => `event:${slug}`;

/** How many of its seats are taken. */
export const seatsTag = (slug: string) => `seats:${slug}`;

import type { Index } from './engine';

const expiry: Index = { keys: ['expiresAt'], expires: true };

/** Every collection and its indexes, for both engines. Missing ones are created at start. */
export const indexes = {
  meta: [],
  jobs: [],
  rateLimits: [expiry],
  refusedForms: [expiry],
  idempotencyKeys: [expiry],
  pageChanges: [expiry],
  outbox: [
    { keys: ['key'], unique: true },
    { keys: ['status', 'bulk', 'dueAt', '_id'] },
    { keys: ['eventId', '_id'] },
    { keys: ['eventId', 'status', '_id'] },
    { keys: ['messageId', 'status'] },
    { keys: ['personId'] },
    expiry,
  ],

  accounts: [
    { keys: ['emailKey'], unique: true },
    { keys: ['handle'], unique: true },
    { keys: ['githubId'] },
    { keys: ['administrator'] },
    { keys: ['words', '_id'] },
  ],
  retiredHandles: [],
  links: [{ keys: ['accountId'] }, { keys: ['eventId'] }, expiry],
  apiTokens: [{ keys: ['hash'], unique: true }, { keys: ['accountId', '_id'] }],
  series: [{ keys: ['extendAt'] }, { keys: ['ownerId'] }, { keys: ['template.input.cover.id'] }],
  uploads: [{ keys: ['checkAt'] }, { keys: ['ownerId'] }],
  events: [
    { keys: ['slug'], unique: true },
    // With the end in the index, events that are over are passed without being read.
    { keys: ['listed', 'order', 'endDate', 'startDate'] },
    { keys: ['days', 'order', 'endDate', 'endsAt'] },
    { keys: ['listed', 'featured', 'order'] },
    { keys: ['listed', 'topicKeys', 'order'] },
    { keys: ['listed', 'words', 'order'] },
    { keys: ['listed', 'ownerId', 'order'] },
    { keys: ['ownerId', 'order'] },
    { keys: ['seats.unsettled'] },
    { keys: ['newsAt'] },
    { keys: ['remindAt'] },
    { keys: ['eraseAt'] },
    { keys: ['memberIds', 'order'] },
    { keys: ['series.id', 'series.date'] },
    { keys: ['series.id', 'order'] },
    { keys: ['cover.id'] },
  ],
  formerSlugs: [{ keys: ['eventId'] }],
  eventDeletions: [{ keys: ['at'] }],
  registrations: [
    { keys: ['token'], unique: true },
    { keys: ['eventId', 'addressLock'], unique: true },
    { keys: ['eventId', '_id'] },
    { keys: ['eventId', 'createdAt'] },
    { keys: ['eventId', 'words', '_id'] },
    { keys: ['emailKey', '_id'] },
    { keys: ['status', 'eventId', '_id'] },
    { keys: ['status', 'eventId', 'checkedInAt', 'size'] },
    { keys: ['status', 'eventId', 'ticketType', 'place'] },
  ],
  comments: [
    { keys: ['eventId', '_id'] },
    { keys: ['eventId', 'state', 'parentId', '_id'] },
    { keys: ['parentId'] },
    { keys: ['emailKey'] },
    { keys: ['organiserId'] },
  ],
  messages: [{ keys: ['eventId', '_id'] }, { keys: ['queued', '_id'] }],
  subscribers: [{ keys: ['emailKey'], unique: true }, { keys: ['token'], unique: true }, expiry],
  contactMessages: [],
  lab: [],
  imports: [{ keys: ['ownerId', '_id'] }, { keys: ['status', '_id'] }, expiry],
  importParts: [{ keys: ['importId', '_id'] }, expiry],
  importedEvents: [{ keys: ['eventId'] }, { keys: ['ownerId', '_id'] }],
} satisfies Record<string, Index[]>;

export type CollectionName = keyof typeof indexes;

import { collection } from '@/lib/platform/db/database';
import type { OptIn } from '@/lib/platform/mail/opt-in';

export interface Follower extends OptIn {
  organiserId: string;
}

export const followers = collection<Follower>('followers');

/** The latest mail to an organiser's followers. */
export interface Announcement {
  /** The organiser's id. */
  _id: string;
  /** It covers the events that were listed up to then. */
  at: Date;
  /** What it tells of, soonest first. */
  news: { eventId: string; hasMoreDates: boolean }[];
  /** False until every copy is in the outbox, and every event is marked as announced. */
  finished: boolean;
}

export const announcements = collection<Announcement>('announcements');

import { eventApi, manageEventPath } from '@/lib/features/events/paths';

export const rsvpPath = (token: string) => `/rsvp/${token}`;
export const rsvpApi = (token: string) => `/api/rsvp/${token}`;
export const guestListApi = (slug: string) => `${eventApi(slug)}/invitations`;
export const guestListPath = (slug: string) => `${manageEventPath(slug)}/attendees/invited`;

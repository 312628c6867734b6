import type { EventDocument, EventInput } from './schema';

/** An event for invited people is always unlisted, so whatever hides those hides it too. */
export function unlistedIfInvited(input: EventInput): EventInput {
  return input.admission === 'invited' ? { ...input, unlisted: true } : input;
}

/** The event with its exact address as its place, for a confirmed guest's map and calendar. */
export function atExactAddress(event: EventDocument): EventDocument {
  return { ...event, location: event.privateLocation ?? event.location };
}

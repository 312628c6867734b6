import type { Filter } from 'mongodb';
import type { Registration } from './schema';

/**
 * What a ticket's QR code holds. It is not the token, so a photo of a ticket can get someone in
 * once, but cannot cancel the ticket or show its holder's details.
 */
export const doorCodeOf = ({ _id, doorKey }: Registration) =>
  `turnout:${_id}${doorKey ? `:${doorKey}` : ''}`;

/**
 * A filter for the registration that a door code, a token, a ticket's link or an id names. An id is
 * no secret from a former holder, so it counts when staff pick it, but not when it is `scanned`.
 */
export function registrationNamedBy(code: string, scanned = false): Filter<Registration> {
  const token = /(?:^|\/tickets\/)([\w-]{32})(?:$|[?#])/.exec(code)?.[1];
  if (token) return { token };
  if (!scanned && !code.startsWith('turnout:')) return { _id: code };
  const [_id = '', doorKey] = code.replace(/^turnout:/, '').split(':');
  return { _id, doorKey: doorKey ?? { $exists: false } };
}

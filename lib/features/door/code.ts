import type { Registration } from '@/lib/features/registrations/schema';

/**
 * What a ticket's QR code holds. It is not the token, so a photo of a ticket can get someone in
 * once, but cannot cancel the ticket or show its holder's details.
 */
export const doorCodeOf = ({ _id }: Registration) => `turnout:${_id}`;

/** A filter for the registration that a scanned code, an id, a token or a ticket's link names. */
export function registrationNamedBy(code: string): { _id: string } | { token: string } {
  const token = /(?:^|\/tickets\/)([\w-]{32})(?:$|[?#])/.exec(code)?.[1];
  return token ? { token } : { _id: code.replace(/^turnout:/, '') };
}

import { newToken } from '@/lib/platform/db/ids';
import { isSigned, sign } from '@/lib/platform/db/signature';
import { Refusal } from '@/lib/platform/http/refusal';
import { registrations } from './schema';
import { settleSeats } from './settle';
import { requireTicket } from './ticket';

// A ticket's first token is also known to whoever typed the address. Only its owner has the `code`,
// which is in the mail, and presenting it replaces the token and the door code.

/** It follows from the first, so the link in the mail can lead to the ticket again and again. */
const secondToken = (first: string) => sign('confirmed-ticket', first);

/** The registration whose first token this was, for someone who can show the code from the mail. */
export async function replacementOf(first: string, code: unknown) {
  if (!code || !(await isSigned('address', first, code))) return null;
  return registrations.findOne({ token: await secondToken(first) });
}

/** Resolves to the ticket's new token. It can be repeated. */
export async function confirmAddress(token: string, code: string): Promise<string> {
  const registration =
    (await replacementOf(token, code)) ?? (await requireTicket(token)).registration;
  if (!(await isSigned('address', token, code))) throw new Refusal(403, 'link_invalid');

  const { _id, eventId, doorKey } = registration;
  const renewed = doorKey ? registration.token : await secondToken(token);
  if (!doorKey) {
    await registrations.updateOne(
      { _id, token },
      { $set: { token: renewed, doorKey: newToken().slice(0, 12) }, $unset: { unproven: '' } },
    );
  }
  await settleSeats(eventId, { registrationId: _id, action: 'confirmAddress' });
  return renewed;
}

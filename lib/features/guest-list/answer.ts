import { whyOver } from '@/lib/features/registrations/availability';
import { confirmAddress } from '@/lib/features/registrations/confirm-address';
import { decide } from '@/lib/features/registrations/decide';
import { registrationInput } from '@/lib/features/registrations/input';
import { needsProof } from '@/lib/features/registrations/letters';
import { limitGuessing } from '@/lib/features/registrations/order';
import { register } from '@/lib/features/registrations/register';
import type { Registration } from '@/lib/features/registrations/schema';
import { cancelRegistration, requireTicket } from '@/lib/features/registrations/ticket';
import { sign } from '@/lib/platform/db/signature';
import { MAX_NAME } from '@/lib/platform/http/limits';
import { parse } from '@/lib/platform/http/parse';
import type { Locale } from '@/lib/platform/i18n/locales';
import { rsvpOf, type Invitation } from './queries';
import { invitees } from './schema';

/** For someone who has registered by themselves: the invitation is their proof and their approval. */
async function vouchFor(registration: Registration): Promise<Registration> {
  let { token } = registration;
  const needsApproval = registration.awaits.includes('approval');
  // Confirming replaces the first link, with which whoever typed the address would get in unapproved.
  if (needsProof(registration) || needsApproval)
    token = await confirmAddress(token, await sign('address', token));
  if (needsApproval) await decide(await requireTicket(token), 'approve');
  return (await requireTicket(token)).registration;
}

/**
 * Registers the invited address like any other, with what `body` says about the party. If it has a
 * registration already, that is the result: whoever holds the link has read the address's mail.
 */
export async function accept(
  { invitee, event }: Invitation,
  body: Record<string, unknown>,
  circumstances: { locale: Locale; token: string },
): Promise<Registration> {
  const over = whyOver(event);
  if (over) throw over;
  let { registration } = await rsvpOf(invitee);
  if (!registration || registration.status === 'new') {
    const { email } = invitee;
    const known = invitee.name || email.split('@')[0]?.slice(0, MAX_NAME);
    const name = body.name === undefined || body.name === '' ? known : body.name;
    const input = parse(registrationInput(event), { ...body, name, email });
    await limitGuessing(invitee._id, event, input.discountCode);
    ({ registration } = await register(event, input, { ...circumstances, invited: true }));
  }
  await invitees.updateOne(
    { _id: invitee._id },
    { $set: { answer: 'yes', name: registration.name } },
  );
  return vouchFor(registration);
}

/** After a yes, this gives the seats back. */
export async function decline({ invitee }: Invitation): Promise<void> {
  const { registration } = await rsvpOf(invitee);
  if (registration) await cancelRegistration(registration);
  await invitees.updateOne({ _id: invitee._id }, { $set: { answer: 'no' } });
}

import { accounts } from '@/lib/features/accounts/schema';
import { renewSession } from '@/lib/features/accounts/session';
import { createAccount } from '@/lib/workflows/membership/sign-up';
import { Client } from './client';

/** A signed-in client with a trusted account that has no password, which spares the test bcrypt. */
export async function signedIn(site, fields = {}) {
  const client = new Client(site);
  const account = await createAccount({
    name: 'Test Person',
    email: client.email,
    passwordHash: null,
  });
  await accounts.updateOne({ _id: account._id }, { $set: { trusted: true, ...fields } });
  await renewSession(
    { setHeader: (_, cookie) => client.cookies.set(...cookie.split(';')[0].split('=')) },
    account,
  );
  return Object.assign(client, { id: account._id });
}

/** Invites a client to an event's team, and has them accept. */
export async function join(owner, slug, member, role) {
  const { url } = (await owner.post(`/api/events/${slug}/team`, { email: member.email, role })).json
    .invitation;
  return member.post(`/api${new URL(url).pathname}`);
}

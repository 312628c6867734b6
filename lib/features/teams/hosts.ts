import { findAccount } from '@/lib/features/accounts/queries';
import { hasOrganiserPage } from '@/lib/features/events/queries';
import type { EventDocument } from '@/lib/features/events/schema';

/** The co-organisers whom the event's page names. Only one who has a page has a handle. */
export async function coHostsOf({ showHosts, team }: EventDocument) {
  const hosts = [];
  for (const { accountId, role } of showHosts ? team : []) {
    const account = role === 'co-organiser' && (await findAccount(accountId));
    if (!account || account.suspended) continue;
    const handle = (await hasOrganiserPage(accountId)) ? account.handle : null;
    hosts.push({ name: account.name, handle });
  }
  return hosts;
}

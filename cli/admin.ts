import { inviteAdministrator } from '@/lib/features/teams/invitations';
import { withDatabase } from './with-database';

export async function admin(): Promise<void> {
  console.log('Whoever opens this link within a day becomes an administrator. It works once:');
  console.log(await withDatabase(inviteAdministrator));
}

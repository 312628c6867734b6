import type { GetServerSidePropsContext } from 'next';
import { TeamScreen } from '@/components/teams/team-screen';
import { managedEventProps } from '@/lib/screens/dashboard/dashboard-props';
import { canManageTeam } from '@/lib/features/events/permissions';
import { readTeam } from '@/lib/features/teams/members';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return managedEventProps(context, {
    permission: canManageTeam,
    messages: ['team', 'hosts'],
    load: async (event) => ({ team: await readTeam(event), showHosts: event.showHosts }),
  });
}

export default TeamScreen;

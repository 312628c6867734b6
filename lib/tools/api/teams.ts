import { z } from 'zod';
import { roles } from '@/lib/features/accounts/roles';
import { invitationInput } from '@/lib/features/teams/schema';
import { resource } from '@/lib/platform/http/resource';

const member = z.object({
  id: z.string(),
  name: z.string().nullable().describe('Null while the invitation is open.'),
  email: z.string(),
  role: z.enum(roles),
});

export const teamsApi = {
  team: resource('/api/events/:slug/team', {
    GET: {
      summary: 'List the team',
      access: 'organiser',
      reply: z.object({ team: z.array(member) }),
    },
    POST: {
      summary: 'Invite someone to the team',
      access: 'organiser',
      body: invitationInput,
      status: [201],
      reply: z.object({ invitation: z.object({ url: z.string() }) }),
    },
  }),
  member: resource('/api/events/:slug/team/:id', {
    DELETE: { summary: 'Remove someone from the team, or leave it', access: 'organiser' },
  }),
};

import { z } from 'zod';
import { accountInput, passwordChangeInput } from '@/lib/features/accounts/schema';
import { resource } from '@/lib/platform/http/resource';
import { acknowledged } from './shapes';

const oneAccount = z.object({ account: z.object({ name: z.string(), handle: z.string() }) });

export const accountsApi = {
  all: resource('/api/accounts', {
    POST: { summary: 'Create an account', body: accountInput, status: [201], reply: oneAccount },
  }),
  own: resource('/api/account', {
    GET: { summary: 'Read your own account', access: 'organiser', reply: oneAccount },
  }),
  password: resource('/api/account/password', {
    POST: {
      summary: 'Change your password',
      access: 'session',
      body: passwordChangeInput,
      reply: acknowledged,
    },
  }),
};

import { addressInput } from '@/lib/platform/http/fields';
import { resource } from '@/lib/platform/http/resource';
import { acknowledged } from './shapes';

export const followersApi = {
  all: resource('/api/organisers/:handle/followers', {
    POST: {
      summary: 'Follow an organiser, once the address has confirmed by mail',
      body: addressInput,
      status: [201],
      reply: acknowledged,
    },
  }),
};

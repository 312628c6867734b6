import { z } from 'zod';
import { payeeInput } from '@/lib/features/payees/input';
import { resource } from '@/lib/platform/http/resource';

const reply = z.object({
  payments: z.object({
    methods: z.array(z.enum(['door', 'transfer', 'card'])),
    iban: z.string().nullable(),
    holder: z.string().nullable(),
    stripe: z.enum(['none', 'test', 'live', 'refused', 'lost']),
    hasWebhook: z.boolean(),
    webhookUrl: z.string(),
  }),
});

export const payeesApi = {
  own: resource('/api/account/payments', {
    GET: { summary: 'Read how you can be paid', access: 'session', reply },
    PUT: {
      summary: 'Set or remove your bank account or Stripe key',
      access: 'session',
      body: payeeInput,
      reply,
    },
  }),
};

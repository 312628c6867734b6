import { z } from 'zod';
import { instant } from '@/lib/tools/api/shapes';
import { webhookTypes } from '@/lib/tools/api/webhooks';
import { toJsonSchema } from './json-schema';

const parameters = Object.entries({
  'webhook-id': 'The same with every attempt.',
  'webhook-timestamp': 'Of this attempt, in seconds since 1970.',
  'webhook-signature': 'As Standard Webhooks specifies it.',
}).map(([name, description]) => ({
  name,
  in: 'header',
  required: true,
  description,
  schema: { type: 'string' },
}));

const responses = {
  '2XX': { description: 'Delivered' },
  410: { description: 'Switches the webhook off' },
  default: { description: 'Tried again, for three days' },
};

/** The requests that Turnout sends, as OpenAPI's `webhooks`. */
export function describeWebhooks() {
  const described = Object.entries(webhookTypes).map(([type, [summary, data]]) => {
    const schema = toJsonSchema(z.object({ type: z.literal(type), timestamp: instant, data }));
    const requestBody = { required: true, content: { 'application/json': { schema } } };
    return [type, { post: { summary, parameters, requestBody, responses } }];
  });
  return Object.fromEntries(described);
}

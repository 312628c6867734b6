import { z } from 'zod';
import { contactInput } from '@/lib/features/contact/schema';
import { addressInput } from '@/lib/platform/http/fields';
import { resource } from '@/lib/platform/http/resource';
import { revalidateInput } from '@/lib/platform/page-cache/regenerate';
import { acknowledged, count } from './shapes';

const alive = z.object({ status: z.literal('ok') });

export const siteApi = {
  health: resource('/api/health', {
    GET: {
      summary: 'Check the site and its database',
      reply: alive.extend({ database: z.enum(['mongodb', 'embedded']) }),
    },
  }),
  liveness: resource('/api/health/live', {
    GET: { summary: 'Check only that the server runs', reply: alive },
  }),
  metrics: resource('/api/metrics', {
    GET: { summary: 'Metrics for Prometheus', access: 'secret', reply: 'text/plain' },
  }),
  description: resource('/api/openapi.json', {
    GET: {
      summary: 'Read this document',
      reply: z.object({
        openapi: z.string(),
        info: z.object({ title: z.string(), version: z.string() }),
        paths: z.record(z.string(), z.unknown()),
      }),
    },
  }),
  newsletter: resource('/api/newsletter', {
    POST: {
      summary: 'Subscribe to the newsletter',
      body: addressInput,
      status: [201],
      reply: acknowledged,
    },
  }),
  contact: resource('/api/contact', {
    POST: { summary: 'Write to the site', body: contactInput, status: [201], reply: acknowledged },
  }),
  revalidation: resource('/api/revalidate', {
    POST: {
      summary: 'Regenerate cached pages',
      access: 'secret',
      body: revalidateInput,
      reply: z.object({ revalidated: z.array(z.string()) }),
    },
  }),
  labVersion: resource('/api/rendering/version', {
    POST: { summary: "Raise the rendering lab's counter", reply: z.object({ version: count }) },
  }),
};

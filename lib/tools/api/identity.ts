import { z } from 'zod';
import { pageInput, pageRemoval, siteInput } from '@/lib/features/site/schema';
import { resource } from '@/lib/platform/http/resource';
import { siteSchema } from '@/lib/platform/site/schema';

const site = siteSchema.pick({ name: true, tagline: true, accent: true, signup: true });

export const identityApi = {
  site: resource('/api/site', {
    GET: { summary: "Read the site's settings", reply: site },
    PATCH: {
      summary: "Change the site's settings, as an administrator",
      access: 'session',
      body: siteInput,
      reply: site,
    },
  }),
  page: resource('/api/site/pages/:name', {
    PUT: {
      summary: 'Write a page, such as the imprint, in one language, as an administrator',
      access: 'session',
      body: pageInput,
      reply: z.object({ page: pageInput.extend({ name: z.string(), url: z.string() }) }),
    },
    DELETE: {
      summary: 'Remove a page, in one language or in all, as an administrator',
      access: 'session',
      query: pageRemoval,
    },
  }),
};

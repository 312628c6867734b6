import { z } from 'zod';
import { resource } from '@/lib/platform/http/resource';
import { readOptions, uploadOptions } from '@/lib/workflows/import/options';
import { importStatuses } from '@/lib/workflows/import/schema';
import { count } from './shapes';

export const importJob = z.object({
  id: z.string(),
  status: z.enum(importStatuses),
  question: z.string().nullable().describe('What must be answered before it can be confirmed.'),
  counts: z.object({ create: count, update: count, keep: count }),
  done: count,
  total: count,
  problems: z.array(z.object({ where: z.string(), message: z.string(), skipped: z.boolean() })),
});

const reply = z.object({ import: importJob });

export const importsApi = {
  all: resource('/api/imports', {
    POST: {
      summary: 'Upload a file of events for a preview',
      access: 'organiser',
      query: uploadOptions,
      body: 'file',
      status: [201],
      reply,
    },
  }),
  one: resource('/api/imports/:id', {
    GET: { summary: 'Read the preview or the progress', access: 'organiser', reply },
    PATCH: {
      summary: 'Change how the file is read',
      access: 'organiser',
      body: readOptions,
      reply,
    },
    DELETE: { summary: 'Discard a preview', access: 'organiser' },
  }),
  confirmation: resource('/api/imports/:id/confirm', {
    POST: { summary: 'Start the import', access: 'organiser', status: [202], reply },
  }),
  undoing: resource('/api/imports/:id/undo', {
    POST: { summary: 'Undo the import', access: 'organiser', status: [202], reply },
  }),
};

import { setTimeout } from 'node:timers/promises';
import type { Client } from './client';

export const upload = (client: Client, file: string | Buffer, options = {}) =>
  client.post(`/api/imports?${new URLSearchParams(options)}`, Buffer.from(file));

/** The import, once nothing more is being done to it. */
export async function settled(client: Client, id: string) {
  // The site runs in this process, so asking often would slow a long import down.
  for (let pauseMs = 20; ; pauseMs = Math.min(pauseMs * 1.3, 500)) {
    const job = (await client.get(`/api/imports/${id}`)).json.import;
    if (!['importing', 'undoing'].includes(job.status)) return job;
    await setTimeout(pauseMs);
  }
}

export async function importWhole(client: Client, file: string | Buffer, options = {}) {
  const { json, text } = await upload(client, file, options);
  if (!json.import) throw new Error(`Could not upload: ${text}`);
  await client.post(`/api/imports/${json.import.id}/confirm`);
  return settled(client, json.import.id);
}

export async function undo(client: Client, { id }) {
  await client.post(`/api/imports/${id}/undo`);
  return settled(client, id);
}

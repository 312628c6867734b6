import { LRUCache } from 'lru-cache';
import { processWide } from '@/lib/platform/config/process-wide';
import { collection } from '@/lib/platform/db/database';
import { newToken } from '@/lib/platform/db/ids';
import { MINUTE } from '@/lib/platform/time/clock-time';
import type { ErrorBody } from './refusal';

/** A plain form post that was turned down, kept so that the form can be shown again as typed. */
export interface RefusedForm {
  /** Which form to show; null if only the error can be shown. */
  form: string | null;
  /** The path that it was posted to. */
  action: string;
  /** The route's parameters, such as the event's slug. */
  params: Record<string, string>;
  values: Record<string, string>;
  error: ErrorBody;
}

const KEPT_MS = 30 * MINUTE;

// As JSON, because the field names are the sender's and may be anything.
const stored = collection<{ _id: string; json: string; expiresAt: Date }>('refusedForms');
const inMemory = processWide(
  'refusedForms',
  () =>
    new LRUCache<string, string>({
      maxSize: 4_000_000,
      sizeCalculation: (json) => json.length,
      ttl: KEPT_MS,
    }),
);

/**
 * Returns the id under which the form can be found. Only a `shared` one is written to the
 * database for other instances; that must not happen while it is away or for a flood.
 */
export async function keepRefusedForm(refused: RefusedForm, { shared }: { shared: boolean }) {
  const _id = newToken();
  const json = JSON.stringify(refused);
  inMemory.set(_id, json);
  if (shared) {
    await stored
      .insertOne({ _id, json, expiresAt: new Date(Date.now() + KEPT_MS) })
      .catch(() => {});
  }
  return _id;
}

export async function findRefusedForm(id: string): Promise<RefusedForm | null> {
  const json =
    inMemory.get(id) ?? (await stored.findOne({ _id: id, expiresAt: { $gt: new Date() } }))?.json;
  return json ? JSON.parse(json) : null;
}

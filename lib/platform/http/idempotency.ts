import { decode, encode } from 'next-auth/jwt';
import { collection } from '@/lib/platform/db/database';
import { newId, newToken } from '@/lib/platform/db/ids';
import { sign } from '@/lib/platform/db/signature';
import { serialise } from '@/lib/platform/jobs/serialise';
import { DAY } from '@/lib/platform/time/clock-time';
import type { Call, Reply } from './call';
import { IDEMPOTENCY_FIELD } from './limits';
import { isClientError, Refusal } from './refusal';

interface Attempt {
  _id: string;
  /** Of the request's content, to notice a key that is used again for something else. */
  fingerprint: string;
  /** The id of what the request creates. */
  createdId: string;
  /** Encrypted with the caller's key, which is not stored, because a reply may hold a secret. */
  reply?: string;
  expiresAt: Date;
}

const attempts = collection<Attempt>('idempotencyKeys');

const MAX_KEY = 255;
/** A larger reply, such as a long series, is not kept. A retry then finds what was created. */
const MAX_KEPT_REPLY = 200_000;

/** A form without JavaScript cannot bring a key. It gets one here, and sends it with its retry. */
async function keyOf(call: Call): Promise<string | undefined> {
  const given = call.request.headers['idempotency-key'];
  if (given || !call.isPlainForm) return given?.toString();
  return String(((await call.rawBody())[IDEMPOTENCY_FIELD] ||= newToken()));
}

/** One caller's key means nothing to another caller, or at another address. */
function scopeOf({ request: { headers, cookies, url } }: Call, key: string): string {
  const session = Object.entries(cookies).find(([name]) => name.endsWith('session-token'));
  return JSON.stringify([headers.authorization ?? session?.[1], url, key]);
}

async function contentOf(call: Call): Promise<string> {
  if (call.operation?.body === 'file') return `${call.request.headers['content-length']}`;
  // On the way back through a browser, a plain form's line breaks and empty fields may change.
  return call.isPlainForm ? '' : await call.bodyText();
}

async function attempt(call: Call, scope: string, handle: () => Promise<Reply | void>) {
  const [_id, secret, fingerprint] = await Promise.all([
    sign('attempt', scope),
    sign('attempt-reply', scope),
    sign('attempt-content', scope + (await contentOf(call))),
  ]);
  const fresh = { fingerprint, createdId: newId(), expiresAt: new Date(Date.now() + DAY) };
  function refuseIfReused(stored: Attempt | null): void {
    if (stored && stored.fingerprint !== fingerprint)
      throw new Refusal(422, 'idempotency_key_reused');
  }

  const earlier = await attempts.findOne({ _id });
  refuseIfReused(earlier);
  if (earlier?.reply) {
    call.response.setHeader('Idempotent-Replayed', 'true');
    return (await decode({ token: earlier.reply, secret }))?.reply as Reply;
  }

  // Stored only when the handler asks, so a request that a guard or a limit stops writes nothing.
  let hasInserted = false;
  call.newIdentity = async () => {
    const options = { upsert: true, returnDocument: 'before' } as const;
    const stored = await attempts.findOneAndUpdate({ _id }, { $setOnInsert: fresh }, options);
    refuseIfReused(stored);
    hasInserted ||= !stored;
    const id = (stored ?? fresh).createdId;
    return { id, token: await sign('attempt-token', scope + id) };
  };
  const forget = async () => hasInserted && attempts.deleteOne({ _id });
  const reply = await handle().catch(async (error: unknown) => {
    // A refusal has created nothing, so the key is free for the corrected request.
    if (isClientError(error)) await forget();
    throw error;
  });

  const creates = reply?.status === 201 || reply?.status === 202;
  const kept = creates && (await encode({ token: { reply }, secret }));
  // The work is done, so failing to note that must not fail the request.
  if (!kept) await forget().catch(() => {});
  else if (kept.length <= MAX_KEPT_REPLY) {
    const update = { $set: { reply: kept }, $setOnInsert: fresh };
    await attempts.updateOne({ _id }, update, { upsert: true }).catch(() => {});
  }
  return reply;
}

/**
 * Makes a POST safe to repeat for a day, if it has an `Idempotency-Key`. A repeat gets the first
 * reply. If there was none, as when the database answered late, the handler runs again and gets
 * the same `call.newId()`. That needs no lock, so two instances may even run it at once.
 */
export async function idempotently(call: Call, handle: () => Promise<Reply | void>) {
  const key = await keyOf(call);
  if (!key) return handle();
  if (key.length > MAX_KEY)
    throw new Refusal(400, 'idempotency_key_too_long', { values: { max: MAX_KEY } });
  const scope = scopeOf(call, key);
  return serialise(`attempt:${scope}`, () => attempt(call, scope, handle));
}

import { setTimeout } from 'node:timers/promises';
import { Refusal } from '@/lib/platform/http/refusal';
import { runAlone } from '@/lib/platform/jobs/alone';

const PAUSE_MS = 250;
const TRIES = 240;

/** An organiser's feeds take turns, on all instances: two at once could each create the same event. */
export const tryOwnersLock = <T>(ownerId: string, work: () => Promise<T>) =>
  runAlone(`sources:${ownerId}`, work);

/** Waits up to a minute for the owner's lock. */
export async function withOwnersLock<T>(ownerId: string, work: () => Promise<T>): Promise<T> {
  for (let tries = 0; tries < TRIES; tries++) {
    const done = await tryOwnersLock(ownerId, work);
    if (done) return done.result;
    await setTimeout(PAUSE_MS);
  }
  throw new Refusal(409, 'source_busy');
}

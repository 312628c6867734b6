import { setTimeout } from 'node:timers/promises';
import { Refusal } from '@/lib/platform/http/refusal';
import { runAlone } from '@/lib/platform/jobs/alone';

const PAUSE_MS = 250;
const TRIES = 240;

/** An organiser's feeds take turns, on all instances: two at once could each create the same event. */
export const ifOwnersTurn = <T>(ownerId: string, work: () => Promise<T>) =>
  runAlone(`sources:${ownerId}`, work);

/** Waits up to a minute for that turn. */
export async function inOwnersTurn<T>(ownerId: string, work: () => Promise<T>): Promise<T> {
  for (let tries = 0; tries < TRIES; tries++) {
    const done = await ifOwnersTurn(ownerId, work);
    if (done) return done.result;
    await setTimeout(PAUSE_MS);
  }
  throw new Refusal(409, 'source_busy');
}

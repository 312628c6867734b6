import { collection } from '@/lib/platform/db/database';
import { MINUTE } from '@/lib/platform/time/clock-time';

/** How things stand with the mail server. It is in the database, so every instance knows. */
export interface ServerState {
  _id: 'smtp';
  /** Its last answer to the site as a sender. Answers about one mail are kept with that mail. */
  last: { isGood: boolean; answer: string; at: Date } | null;
  acceptedAt: Date;
  /** The mails whose refusal has caused a pause since one was last accepted. */
  refused: string[];
  pausedUntil: Date;
}

const states = collection<ServerState>('mailServer');
const NEVER = new Date(0);

export const backOff = (times: number, longestMs: number) => Math.min(2000 * 2 ** times, longestMs);

/** Keeps the domains, which are what an administrator needs to find a fault. */
export const withoutMailboxes = (text: string) => text.replace(/(?<![^\s<(])[^\s<(]+@/g, '…@');

export async function readServerState(): Promise<ServerState> {
  const stored = await states.findOne({ _id: 'smtp' });
  return { _id: 'smtp', last: null, acceptedAt: NEVER, refused: [], pausedUntil: NEVER, ...stored };
}

async function write(fields: Partial<ServerState>): Promise<void> {
  await states.updateOne({ _id: 'smtp' }, { $set: fields }, { upsert: true });
}

export const noteAnswer = (isGood: boolean, answer: string) =>
  write({ last: { isGood, answer: withoutMailboxes(answer), at: new Date() } });

export const endPause = () => write({ refused: [], pausedUntil: NEVER });

/** Writes at most once a second while all is well. */
export async function noteAccepted(answer: string): Promise<void> {
  const { last, acceptedAt } = await readServerState();
  if (last?.isGood && Date.now() - acceptedAt.getTime() < 1000) return;
  await write({ acceptedAt: new Date(), refused: [], pausedUntil: NEVER });
  await noteAnswer(true, answer);
}

/**
 * Pauses all mail. The pause doubles with each further mail that is refused, not with each attempt,
 * so one mail that is wrongly laid to the sender costs the others two seconds at most.
 */
export async function noteSenderRefused(mailId: string, answer: string): Promise<void> {
  const state = await readServerState();
  await noteAnswer(false, answer);
  // Mails that were in flight together fail together, and count once.
  if (state.pausedUntil > new Date()) return;
  const refused = [...new Set([...state.refused, mailId])].slice(-10);
  await write({ refused, pausedUntil: new Date(Date.now() + backOff(refused.length - 1, MINUTE)) });
}

import { setTimeout as sleep } from 'node:timers/promises';
import { settings } from '@/lib/platform/config/settings';
import { givingWay } from '@/lib/platform/jobs/give-way';
import { log } from '@/lib/platform/log/log';
import { attempt } from './attempt';
import type { Letter } from './letter';
import { outbox, type Mail } from './outbox';
import { firstDue, hurry, inTurnOf } from './queue';
import { readServerState } from './server-state';
import { LONGEST_ATTEMPT_MS, openTransport, type Transport } from './transport';

/** A pass is short, so that a shutdown never waits long. */
const PASS_MS = 5000;
/** After this a mail is left to finish by itself, and the pass goes on or ends without it. */
const STALLED_MS = 3000;
const MAX_STALLED = 20;

/** Says whether a mail may go. If not, it must have changed the mail, or it is asked forever. */
export type Rules = (mail: Mail) => Promise<boolean>;

/** What this process is sending, by address. `pending` ends with the answer, or when it stalls. */
const inFlight = new Map<string, { pending: Promise<unknown> | null }>();
const pending = () => [...inFlight.values()].flatMap((flight) => flight.pending ?? []);

/** One mail more than `connections` may go only while all those in flight have stalled. */
function hasRoom(connections: number): boolean {
  if (inFlight.size < connections) return true;
  return pending().length === 0 && inFlight.size < connections + MAX_STALLED;
}

function launch(mail: Mail, letter: Letter, transport: Transport, done: () => void): void {
  const { _id, toKey, attempts } = mail;
  const report = (error: unknown) => log().error({ mail: _id, error }, 'mail not recorded');
  let hasStalled = false;

  const answered = attempt(transport, mail, letter)
    .then(() => (hasStalled || attempts > 0 ? hurry(mail) : undefined))
    .catch(report)
    .finally(() => {
      inFlight.delete(toKey);
      done();
    });

  async function leaveIfStalled() {
    const isLate = sleep(STALLED_MS, true, { ref: false });
    if (!(await Promise.race([answered, isLate]))) return;
    hasStalled = true;
    // The next pass may be another instance's, which must not send it too.
    const dueAt = new Date(Date.now() + LONGEST_ATTEMPT_MS);
    await outbox.updateOne({ _id, attempts }, { $set: { dueAt } }).catch(report);
    flight.pending = null;
  }
  const flight: { pending: Promise<unknown> | null } = { pending: leaveIfStalled() };
  inFlight.set(toKey, flight);
}

/** The mail whose turn it is, unless the server needs a pause or every connection is taken. */
async function nextDue(): Promise<Mail | null> {
  const { pausedUntil, refused } = await readServerState();
  // After a refusal of the sender, one mail finds out whether that still holds.
  const connections = refused.length > 0 ? 1 : settings().smtpConnections;
  if (pausedUntil > new Date() || !hasRoom(connections)) return null;
  return firstDue([...inFlight.keys()]);
}

/** True also after a pass, while a mail that has stalled is unanswered. */
export const isSending = () => inFlight.size > 0;

export async function isMailDue(): Promise<boolean> {
  return (await nextDue()) !== null;
}

/**
 * Sends what is due over several connections, and to each address one mail at a time, in order.
 * Only the holder of the mail job's lease may call it.
 */
export async function deliverMail(mayGo: Rules): Promise<void> {
  const idle: Transport[] = [];
  const giveWay = givingWay();
  let isOver = false;

  async function send(mail: Mail) {
    const { _id, letter, notAfter } = mail;
    if (!letter || (notAfter && notAfter <= new Date())) await outbox.deleteOne({ _id });
    else if (await mayGo(mail)) {
      const transport = idle.pop() ?? openTransport();
      launch(mail, letter, transport, () => (isOver ? transport.close() : idle.push(transport)));
    }
  }

  try {
    for (const end = performance.now() + PASS_MS; performance.now() < end;) {
      // Taken before the look, or an answer that arrives during it would go unnoticed.
      const unanswered = pending();
      const due = await nextDue();
      if (due) {
        const mail = await inTurnOf(due);
        if (mail) await send(mail);
        await giveWay();
      } else if (unanswered.length > 0) await Promise.race([...unanswered, sleep(200)]);
      else break;
    }
  } finally {
    await Promise.all(pending());
    isOver = true;
    for (const transport of idle) transport.close();
  }
}

import { log } from '@/lib/platform/log/log';
import { DAY, HOUR, MINUTE } from '@/lib/platform/time/clock-time';
import { outbox, type Mail } from './outbox';
import { openTransport, type Transport } from './transport';

const GIVE_UP_AFTER_MS = 3 * DAY;
const KEPT_MS = 30 * DAY;
/** A pass is short, so that a shutdown never waits long. */
const PASS_MS = 3000;

const backOff = (attempts: number, longestMs: number) => Math.min(2000 * 2 ** attempts, longestMs);

/** While the server as a whole is down nothing is tried, which also keeps the mail in order. */
let pausedUntil = 0;

async function nextDue(): Promise<Mail | null> {
  const due = (bulk: boolean) =>
    outbox.findOne(
      { status: 'waiting', bulk, dueAt: { $lte: new Date() } },
      { sort: { dueAt: 1, _id: 1 } },
    );
  return Date.now() < pausedUntil ? null : ((await due(false)) ?? due(true));
}

function recordFailure(mail: Mail, failure: unknown): Partial<Mail> {
  const {
    code,
    command,
    syscall,
    responseCode = 0,
    message,
  } = failure as Error & Record<string, never>;
  // Anything before RCPT TO, a wrong password or sender too, is not this mail's fault.
  const concernsThisMail = ['RCPT TO', 'DATA'].includes(command ?? '') && responseCode > 0;
  const isPermanent = concernsThisMail
    ? responseCode >= 500
    : code === 'EENVELOPE' && command === 'API';
  const now = Date.now();
  const error = message.slice(0, 300);
  log().warn({ mail: mail._id, code, responseCode }, 'mail not delivered');

  if (isPermanent || now - mail.queuedAt.getTime() > GIVE_UP_AFTER_MS) {
    return { status: 'failed', error, expiresAt: new Date(now + KEPT_MS) };
  }
  if (concernsThisMail) return { error, dueAt: new Date(now + backOff(mail.attempts + 1, HOUR)) };
  pausedUntil = now + backOff(mail.attempts, MINUTE);
  // A server that was reached may be hanging up on this one mail, which then lets the others pass.
  const wasReached = !['connect', 'getaddrinfo'].includes(syscall ?? '');
  return wasReached && mail.attempts >= 5 ? { error, dueAt: new Date(pausedUntil) } : { error };
}

async function attempt(transport: Transport, mail: Mail): Promise<Partial<Mail>> {
  try {
    const status = mail.letter ? await transport.send(mail, mail.letter) : 'failed';
    return { status, letter: null, error: null, expiresAt: new Date(Date.now() + KEPT_MS) };
  } catch (failure) {
    return recordFailure(mail, failure);
  }
}

export async function isMailDue(): Promise<boolean> {
  return (await nextDue()) !== null;
}

/** Sends what is due, oldest first. Only the holder of the mail job's lease may call it. */
export async function deliverMail(): Promise<void> {
  const transport = openTransport();
  const end = performance.now() + PASS_MS;
  try {
    for (let mail; performance.now() < end && (mail = await nextDue());) {
      if (mail.notAfter && mail.notAfter <= new Date()) {
        await outbox.deleteOne({ _id: mail._id });
        continue;
      }
      await outbox.updateOne(
        { _id: mail._id },
        { $set: await attempt(transport, mail), $inc: { attempts: 1 } },
      );
    }
  } finally {
    transport.close();
  }
}

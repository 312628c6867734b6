import type { UpdateFilter } from 'mongodb';
import { log } from '@/lib/platform/log/log';
import { DAY, HOUR, MINUTE } from '@/lib/platform/time/clock-time';
import { answerOf, blame, type Failure } from './blame';
import type { Letter } from './letter';
import { keptFromNow, outbox, type Mail } from './outbox';
import { deleteSavedMail } from './saved';
import { backOff, noteAccepted, noteSenderRefused, readServerState } from './server-state';
import type { Transport } from './transport';

const GIVE_UP_AFTER_MS = 3 * DAY;

async function afterFailure(mail: Mail, failure: Failure): Promise<UpdateFilter<Mail>> {
  const { code, command, responseCode } = failure;
  const blamed = blame(failure, mail.to);
  log().warn({ mail: mail._id, code, responseCode, blamed }, 'mail not delivered');
  const now = Date.now();
  const { firstRefusedAt = new Date(now) } = mail;
  const noted = { error: answerOf(failure), firstRefusedAt, admitted: true };

  // Whatever the answer says, the fault is this mail's if others have got through meanwhile.
  const othersPass = (await readServerState()).acceptedAt > firstRefusedAt;
  const isAlone = blamed !== 'sender' || othersPass;
  if (!isAlone) await noteSenderRefused(mail._id, noted.error);
  if (blamed === 'mail' || now - firstRefusedAt.getTime() > GIVE_UP_AFTER_MS)
    return { $set: { ...noted, status: 'failed', ...keptFromNow() } };

  const dueAt = new Date(now + backOff(mail.attempts + 1, isAlone ? HOUR : MINUTE));
  const stuck = isAlone && command === 'DATA' && mail.attempts >= 2;
  return { $set: { ...noted, status: 'waiting', dueAt, stuck }, $unset: { expiresAt: '' } };
}

/** Tries to send a mail once, and records how that went. */
export async function attempt(transport: Transport, mail: Mail, letter: Letter): Promise<void> {
  const update = await transport.send(mail, letter).then(
    async ({ status, answer }): Promise<UpdateFilter<Mail>> => {
      await noteAccepted(answer);
      return { $set: { status, letter: null, error: null, ...keptFromNow() } };
    },
    (failure: Failure) => afterFailure(mail, failure),
  );
  const { matchedCount } = await outbox.updateOne(
    { _id: mail._id },
    { ...update, $inc: { attempts: 1 } },
  );
  // It was erased while its file was being written.
  if (matchedCount === 0) await deleteSavedMail([mail._id]);
}

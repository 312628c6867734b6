import { newId } from '@/lib/platform/db/ids';
import { answerOf, blame, type Failure } from './blame';
import type { Envelope } from './compose';
import type { Letter } from './letter';
import { noteAccepted, noteAnswer } from './server-state';
import { openTransport } from './transport';

export interface Check {
  isGood: boolean;
  answer: string;
}

/** Connects and logs in. The result is kept for the administrator. */
export async function checkLogin(): Promise<Check> {
  const transport = openTransport();
  const result = await transport.verify().then(
    () => ({ isGood: true, answer: '' }),
    (failure: Failure) => ({ isGood: false, answer: answerOf(failure) }),
  );
  transport.close();
  await noteAnswer(result.isGood, result.answer);
  return result;
}

/** Sends past the outbox and any pause, so that the caller learns the server's answer. */
export async function sendTest(envelope: Omit<Envelope, '_id'>, letter: Letter): Promise<Check> {
  const transport = openTransport();
  return transport
    .send({ ...envelope, _id: newId() }, letter)
    .finally(transport.close)
    .then(
      ({ answer }) => noteAccepted(answer).then(() => ({ isGood: true, answer })),
      async (failure: Failure) => {
        const answer = answerOf(failure);
        // A mistyped address says nothing about the server.
        if (blame(failure, envelope.to) === 'sender') await noteAnswer(false, answer);
        return { isGood: false, answer };
      },
    );
}

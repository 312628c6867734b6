import { newId } from '@/lib/platform/db/ids';
import type { Failure } from './blame';
import type { Envelope } from './compose';
import type { Letter } from './letter';
import { noteAccepted, noteAnswer } from './server-state';
import { openTransport, type Transport } from './transport';

export interface Check {
  isGood: boolean;
  answer: string;
}

async function check(work: (transport: Transport) => Promise<string>): Promise<Check> {
  const transport = openTransport();
  return work(transport)
    .then(
      (answer) => ({ isGood: true, answer }),
      ({ message }: Failure) => ({ isGood: false, answer: message }),
    )
    .finally(transport.close);
}

/** Connects and logs in. The result is kept for the administrator. */
export async function checkLogin(): Promise<Check> {
  const result = await check((transport) => transport.verify().then(() => ''));
  await noteAnswer(result.isGood, result.answer);
  return result;
}

/** Sends past the outbox and any pause, so that the caller learns the server's answer. */
export async function sendTest(to: Omit<Envelope, '_id'>, letter: Letter): Promise<Check> {
  const mail = { ...to, _id: newId() };
  const result = await check(async (transport) => (await transport.send(mail, letter)).answer);
  await (result.isGood ? noteAccepted(result.answer) : noteAnswer(false, result.answer));
  return result;
}

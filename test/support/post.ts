import { forgetSettings } from '@/lib/platform/config/settings';
import { jobs } from '@/lib/tools/server/jobs';
import { setTimeout as sleep } from 'node:timers/promises';
import { isSending } from '@/lib/platform/mail/deliver';
import { MailServer } from './smtp';

const job = (wanted: string) => jobs.find(({ name }) => name === wanted);
const writers = [
  'news',
  'messages',
  'guest lists',
  'reminders',
  'feedback',
  'followers',
  'digest',
  'notifications',
  'held mail',
  'folded mail',
];

/** Sends the mail of one test file to a real SMTP server. */
export function serveMail() {
  const server = new MailServer();

  beforeAll(async () => {
    process.env.SMTP_URL = (await server.start()).url;
    forgetSettings();
  });
  afterAll(() => server.stop());

  /** Runs the jobs that write mail, delivers what is due, and returns what an address has received. */
  async function mailTo(address?: string, { awaitStalled = true } = {}) {
    for (const name of writers) await job(name).run();
    // On a busy machine any mail may take long enough to count as stalled.
    while ((awaitStalled && isSending()) || (await job('mail').hasWork()))
      await job('mail')
        .run()
        .then(() => sleep(5));
    return server.to(address);
  }

  return {
    server,
    mailTo,
    subjectsTo: async (address) => (await mailTo(address)).map(({ subject }) => subject),
  };
}

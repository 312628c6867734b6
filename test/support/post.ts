import { forgetSettings } from '@/lib/platform/config/settings';
import { deliverMail, isMailDue } from '@/lib/platform/mail/deliver';
import { jobs } from '@/lib/tools/server/jobs';
import { MailServer } from './smtp';

/** Sends the mail of one test file to a real SMTP server. */
export function serveMail() {
  const server = new MailServer();

  beforeAll(async () => {
    process.env.SMTP_URL = (await server.start()).url;
    forgetSettings();
  });
  afterAll(() => server.stop());

  /** Runs the jobs that write mail, delivers what is due, and returns what an address has received. */
  async function mailTo(address?: string) {
    for (const { name, run } of jobs) {
      if (['news', 'messages', 'reminders', 'digest'].includes(name)) await run();
    }
    while (await isMailDue()) await deliverMail();
    return server.to(address);
  }

  return {
    server,
    mailTo,
    subjectsTo: async (address) => (await mailTo(address)).map(({ subject }) => subject),
  };
}

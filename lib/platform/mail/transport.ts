import { createTransport } from 'nodemailer';
import addressParser from 'nodemailer/lib/addressparser';
import { settings } from '@/lib/platform/config/settings';
import { site } from '@/lib/platform/site/store';
import { compose, type Envelope } from './compose';
import type { Letter } from './letter';
import { saveMail } from './saved';

/** No attempt lasts longer, however a server drags it out. */
export const LONGEST_ATTEMPT_MS = 90_000;

export function sender(): { name: string; address: string } {
  const { mailFrom, siteUrl } = settings();
  const [given] = addressParser(mailFrom, { flatten: true });
  return {
    name: given?.name || site().name,
    address: given?.address || `turnout@${new URL(siteUrl).hostname}`,
  };
}

/** One connection, which stays open from one mail to the next. */
export interface Transport {
  send(mail: Envelope, letter: Letter): Promise<{ status: 'sent' | 'saved'; answer: string }>;
  /** Connects and logs in, and sends nothing. */
  verify(): Promise<unknown>;
  close(): void;
}

function overSmtp(url: string): Transport {
  const timeouts = { connectionTimeout: 8000, greetingTimeout: 8000, socketTimeout: 60_000 };
  // The outbox does the retrying; the pool only keeps the connection open between mails.
  const smtp = createTransport({ url, pool: true, maxConnections: 1, maxRequeues: 0, ...timeouts });
  return {
    async send(mail, letter) {
      const signal = AbortSignal.timeout(LONGEST_ATTEMPT_MS);
      const message = { ...(await compose(mail, letter)), from: sender(), signal };
      return { status: 'sent', answer: (await smtp.sendMail(message)).response ?? '' };
    },
    verify: () => smtp.verify(),
    close: () => smtp.close(),
  };
}

function intoFolder(): Transport {
  const composer = createTransport({ streamTransport: true, buffer: true, newline: 'windows' });
  return {
    async send(mail, letter) {
      const composed = await composer.sendMail({
        ...(await compose(mail, letter)),
        from: sender(),
      });
      await saveMail(mail._id, composed.message as Buffer);
      return { status: 'saved', answer: '' };
    },
    async verify() {},
    close() {},
  };
}

export function openTransport(): Transport {
  const { smtpUrl } = settings();
  return smtpUrl ? overSmtp(smtpUrl) : intoFolder();
}

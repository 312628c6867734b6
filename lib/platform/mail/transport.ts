import { createTransport } from 'nodemailer';
import addressParser from 'nodemailer/lib/addressparser';
import { settings } from '@/lib/platform/config/settings';
import { siteName } from '@/lib/platform/i18n/site-name';
import { compose } from './compose';
import type { Letter } from './letter';
import type { Mail } from './outbox';
import { saveMail } from './saved';

export function sender(): { name: string; address: string } {
  const { mailFrom, siteUrl } = settings();
  const [given] = addressParser(mailFrom, { flatten: true });
  return {
    name: given?.name || siteName(),
    address: given?.address || `turnout@${new URL(siteUrl).hostname}`,
  };
}

export interface Transport {
  send(mail: Mail, letter: Letter): Promise<'sent' | 'saved'>;
  close(): void;
}

function overSmtp(url: string): Transport {
  const timeouts = { connectionTimeout: 8000, greetingTimeout: 8000, socketTimeout: 30_000 };
  // The outbox does the retrying; the pool only keeps the connection open between mails.
  const smtp = createTransport({ url, pool: true, maxConnections: 1, maxRequeues: 0, ...timeouts });
  return {
    async send(mail, letter) {
      await smtp.sendMail({ from: sender(), ...(await compose(mail, letter)) });
      return 'sent';
    },
    close: () => smtp.close(),
  };
}

function intoFolder(): Transport {
  const composer = createTransport({ streamTransport: true, buffer: true, newline: 'windows' });
  return {
    async send(mail, letter) {
      const { message } = await composer.sendMail({
        from: sender(),
        ...(await compose(mail, letter)),
      });
      await saveMail(mail._id, message as Buffer);
      return 'saved';
    },
    close() {},
  };
}

export function openTransport(): Transport {
  const { smtpUrl } = settings();
  return smtpUrl ? overSmtp(smtpUrl) : intoFolder();
}

import { mkdir, rename, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { createTransport } from 'nodemailer';
import addressParser from 'nodemailer/lib/addressparser';
import { settings } from '@/lib/platform/config/settings';
import { siteName } from '@/lib/platform/i18n/site-name';
import { toHtml, toText, type Letter } from './letter';
import type { Mail } from './outbox';

export function sender(): { name: string; address: string } {
  const { mailFrom, siteUrl } = settings();
  const [given] = addressParser(mailFrom, { flatten: true });
  return {
    name: given?.name || siteName(),
    address: given?.address || `turnout@${new URL(siteUrl).hostname}`,
  };
}

function compose({ _id, to, locale }: Mail, letter: Letter) {
  const { subject, calendar, replyTo, unsubscribe } = letter;
  return {
    // The same for every attempt, so that a mailbox can drop the copy that a crash may cause.
    messageId: `<${_id}@${new URL(settings().siteUrl).hostname}>`,
    from: sender(),
    to: { name: '', address: to },
    replyTo,
    subject,
    text: toText(letter),
    html: toHtml(letter, locale),
    icalEvent: calendar && { ...calendar, filename: 'event.ics' },
    headers: {
      'Auto-Submitted': 'auto-generated',
      ...(unsubscribe && {
        'List-Unsubscribe': `<${unsubscribe.oneClickUrl}>`,
        'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
      }),
    },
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
    send: (mail, letter) => smtp.sendMail(compose(mail, letter)).then(() => 'sent'),
    close: () => smtp.close(),
  };
}

function intoFolder(folder: string): Transport {
  const composer = createTransport({ streamTransport: true, buffer: true, newline: 'windows' });
  return {
    async send(mail, letter) {
      const { message } = await composer.sendMail(compose(mail, letter));
      const file = path.join(/* turbopackIgnore: true */ folder, mail._id);
      await mkdir(folder, { recursive: true, mode: 0o700 });
      await writeFile(`${file}.part`, message as Buffer);
      await rename(`${file}.part`, `${file}.eml`);
      return 'saved';
    },
    close() {},
  };
}

export function openTransport(): Transport {
  const { smtpUrl, dataDir } = settings();
  return smtpUrl
    ? overSmtp(smtpUrl)
    : intoFolder(path.join(/* turbopackIgnore: true */ dataDir, 'mail'));
}

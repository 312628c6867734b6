import { encode } from 'uqr';
import { settings } from '@/lib/platform/config/settings';
import { QR_CODE_ID, toHtml } from './html';
import { toText, type Letter } from './letter';
import { letterheadOf } from './letterhead';
import type { Mail } from './outbox';

/** A PNG, because most mail programs show no SVG. */
async function qrAttachment(text: string) {
  // Loaded late: it is a large native library, which a site that sends no ticket never needs.
  const { default: sharp } = await import('sharp');
  const { size, data } = encode(text, { ecc: 'M', border: 4 });
  const pixels = Buffer.from(data.flat().map((isDark) => (isDark ? 0 : 255)));
  const content = await sharp(pixels, { raw: { width: size, height: size, channels: 1 } })
    .resize({ width: size * 6, kernel: 'nearest' })
    .toColourspace('b-w')
    .png()
    .toBuffer();
  return { content, cid: QR_CODE_ID, filename: 'ticket.png' };
}

export type Envelope = Pick<Mail, '_id' | 'to' | 'locale'>;

/** A letter as nodemailer takes it, but for the sender. */
export async function compose({ _id, to, locale }: Envelope, letter: Letter) {
  const { subject, qrCode, calendar, replyTo, unsubscribe } = letter;
  const letterhead = letterheadOf(locale);
  const legal = letterhead.legalLinks.map(({ label, url }) => `\n${label}: ${url}`).join('');
  return {
    // The same for every attempt, so that a mailbox can drop the copy that a crash may cause.
    messageId: `<${_id}@${new URL(settings().siteUrl).hostname}>`,
    to: { name: '', address: to },
    replyTo,
    subject,
    text: toText(letter) + (legal && `\n-- \n${letterhead.name}${legal}\n`),
    html: toHtml(letter, letterhead, locale),
    attachments: [
      ...(qrCode ? [await qrAttachment(qrCode.content)] : []),
      ...(letterhead.logo ? [letterhead.logo.attachment] : []),
    ],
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

import type { z } from 'zod';
import { findAccount } from '@/lib/features/accounts/queries';
import { countMail, toMailRow } from '@/lib/features/mailings/queries';
import type { mailSearch } from '@/lib/features/mailings/schema';
import { settings } from '@/lib/platform/config/settings';
import { pageById } from '@/lib/platform/db/paging';
import { Refusal } from '@/lib/platform/http/refusal';
import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
import { site } from '@/lib/platform/site/store';
import { sendTest } from '@/lib/platform/mail/check';
import { outbox, retryFailedMail, showingAs } from '@/lib/platform/mail/outbox';
import { hurry } from '@/lib/platform/mail/queue';
import { endPause, readServerState, withoutMailboxes } from '@/lib/platform/mail/server-state';
import { sender } from '@/lib/platform/mail/transport';
import { formatInstant } from '@/lib/platform/time/format';
import type { Account } from '@/lib/features/accounts/schema';

async function describeServer(locale: Locale) {
  const { smtpUrl } = settings();
  if (!smtpUrl) return null;
  const { last, refused } = await readServerState();
  return {
    host: new URL(smtpUrl).host,
    from: sender().address,
    isPaused: refused.length > 0,
    last: last && { ...last, at: formatInstant(last.at, 'UTC', locale) },
  };
}

/** An administrator cannot be mailed about this, so the dashboard has to say it. */
export async function isMailFailing({ administrator }: Account): Promise<boolean> {
  if (!administrator || !settings().smtpUrl) return false;
  return (await readServerState()).last?.isGood === false;
}

/** All mail, newest first. Only domains are shown, or it would amount to every attendee list. */
export async function loadAllMail(
  { status, ...page }: z.output<typeof mailSearch>,
  locale: Locale,
) {
  const { items, nextCursor } = await pageById(outbox, status ? showingAs(status) : {}, page, -1);
  const server = await describeServer(locale);
  const mail = items.map(async (each) => ({
    ...(await toMailRow(each, server?.isPaused ?? false, 'UTC', locale)),
    to: withoutMailboxes(each.to),
    error: each.error && withoutMailboxes(each.error),
    account: (each.accountId && (await findAccount(each.accountId))?.email) ?? null,
  }));
  return { server, counts: await countMail({}), mail: await Promise.all(mail), nextCursor };
}
export type AdminMail = Awaited<ReturnType<typeof loadAllMail>>;

/** Tries all that has failed or has been put off, now. Returns how many had failed. */
export async function retryAllMail(): Promise<number> {
  const retried = await retryFailedMail({});
  await hurry();
  await endPause();
  return retried;
}

export function sendTestMail(to: string, locale: Locale) {
  if (!settings().smtpUrl) throw new Refusal(409, 'no_mail_server');
  const t = translator(locale, 'adminMail');
  const letter = { subject: t('testSubject', { site: site().name }), paragraphs: [t('testText')] };
  return sendTest({ to, locale }, letter);
}

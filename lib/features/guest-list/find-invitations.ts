import { toMailItem } from '@/lib/features/events/mail-item';
import { events } from '@/lib/features/events/schema';
import { hasOptedOut, optOutIdOf } from '@/lib/features/mail-rules/opt-out';
import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
import { outbox, queueMail, throttledKey, unsent } from '@/lib/platform/mail/outbox';
import { addressKey } from '@/lib/platform/text/address';
import { mailKeyOf } from './delivery';
import { whyNotInviting } from './invite';
import { rsvpPath } from './paths';
import { rsvpOf, type Invitation } from './queries';
import { invitees } from './schema';

/** Anyone can ask for this mail, so it must not bring what the rules against spam hold back. */
async function mayBeSentAgain({ invitee, event }: Invitation): Promise<boolean> {
  if (whyNotInviting(event) || invitee.mailDue.includes('invitation')) return false;
  const isHeld = await outbox.findOne({
    key: mailKeyOf('invitation', invitee._id),
    status: { $in: unsent },
  });
  if (isHeld || (await hasOptedOut(optOutIdOf(event.ownerId, invitee.email)))) return false;
  return (await rsvpOf(invitee)).registration === null;
}

/** Mails an address the invitations that it can still accept. The caller is not told of any. */
export async function mailInvitations(email: string, locale: Locale): Promise<void> {
  const found = await invitees.find({ emailKey: addressKey(email) }).toArray();
  const open: Invitation[] = [];
  for (const invitee of found.sort((a, b) => b._id.localeCompare(a._id)).slice(0, 50)) {
    const event = await events.findOne({ _id: invitee.eventId });
    if (event && (await mayBeSentAgain({ invitee, event }))) open.push({ invitee, event });
  }
  if (!open[0]) return;

  const t = translator(locale, 'guestMail');
  const { _id: personId, email: to } = open[0].invitee;
  const letter = {
    subject: t('found.subject'),
    paragraphs: [t('greeting'), t('found.text')],
    items: open.map(({ invitee, event }) => toMailItem(event, locale, rsvpPath(invitee.token))),
  };
  const key = throttledKey(`found-invitations:${personId}`);
  await queueMail([{ key, to, locale, cause: 'visitor', personId, letter }]);
}

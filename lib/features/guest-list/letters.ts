import { toMailItem } from '@/lib/features/events/mail-item';
import { events } from '@/lib/features/events/schema';
import { withOptOut } from '@/lib/features/mail-rules/opt-out';
import { ownerOf } from '@/lib/features/registrations/mail-cause';
import { siteLink } from '@/lib/platform/http/site-link';
import { translator } from '@/lib/platform/i18n/messages';
import { outbox, queueMail, type Mail } from '@/lib/platform/mail/outbox';
import { reword } from '@/lib/platform/mail/reword';
import { MINUTE } from '@/lib/platform/time/clock-time';
import { mailKeyOf } from './delivery';
import { whyNotInviting } from './invite';
import { rsvpPath } from './paths';
import { rsvpOf, type Invitation } from './queries';
import { inviteeMails, invitees, type InviteeMail } from './schema';

async function mailOf(kind: InviteeMail, { invitee, event }: Invitation) {
  const { _id, email, locale, token, note, invitedBy, remindedBy } = invitee;
  const t = translator(locale, 'guestMail');
  const host = (await ownerOf(event))?.name ?? '';
  const letter = {
    subject: t(`${kind}.subject`, { event: event.title }),
    paragraphs: [t('greeting'), t(`${kind}.text`, { host }), ...(note ? [note] : [])],
    items: [toMailItem(event, locale, rsvpPath(token))],
    action: { label: t('action'), url: siteLink(locale, rsvpPath(token)) },
    footer: t('footer'),
    replyTo: event.replyTo ?? undefined,
  };
  const cause = { accountId: (kind === 'reminder' && remindedBy) || invitedBy };
  const mail = { key: mailKeyOf(kind, _id), to: email, locale, letter, cause, bulk: true };
  // The same opt-out as for the organiser's messages, which covers all of their events.
  return withOptOut({ ...mail, personId: _id, eventId: event._id }, event.ownerId);
}

export const nextInviteeToMail = () => invitees.findOne({ mailDue: { $in: [...inviteeMails] } });

export async function queueInviteeMail(): Promise<void> {
  for (const kind of inviteeMails) {
    for (;;) {
      const due = await invitees
        .find({ mailDue: kind }, { sort: { _id: 1 }, limit: 200 })
        .toArray();
      if (due.length === 0) break;
      const eventIds = [...new Set(due.map(({ eventId }) => eventId))];
      const theirEvents = await events.find({ _id: { $in: eventIds } }).toArray();
      const mails = due.flatMap((invitee) => {
        const event = theirEvents.find(({ _id }) => _id === invitee.eventId);
        return event ? mailOf(kind, { invitee, event }) : [];
      });
      await queueMail(await Promise.all(mails));
      const ids = due.map(({ _id }) => _id);
      await invitees.updateMany({ _id: { $in: ids } }, { $pull: { mailDue: kind } });
    }
  }
}

/**
 * A long guest list can wait for its host's budget for days. So just before an invitation goes, it
 * is dropped if it has lost its point, put off while the event is a draft, or brought up to date.
 * Any other mail passes.
 */
export async function isStillInviting(mail: Mail): Promise<boolean> {
  const { _id, key, personId, eventId } = mail;
  const kind = inviteeMails.find((each) => key === mailKeyOf(each, personId));
  if (!kind) return true;
  const invitee = await invitees.findOne({ _id: personId });
  const event = await events.findOne({ _id: eventId });

  if (invitee && event?.status === 'draft' && event.endsAt > new Date()) {
    await outbox.updateOne({ _id }, { $set: { dueAt: new Date(Date.now() + 10 * MINUTE) } });
    return false;
  }
  const isOpen = invitee && event && !whyNotInviting(event);
  if (!isOpen || (await rsvpOf(invitee)).state !== 'unanswered') return reword(mail, null);
  return reword(mail, (await mailOf(kind, { invitee, event })).letter);
}

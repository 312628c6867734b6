import { countArrived } from '@/lib/features/door/queries';
import { toMailItem } from '@/lib/features/events/mail-item';
import { overAt, type Schedule } from '@/lib/features/events/schedule';
import { events, type EventDocument, type EventInput } from '@/lib/features/events/schema';
import { withOptOut } from '@/lib/features/mail-rules/opt-out';
import { fanOut } from '@/lib/features/mailings/fan-out';
import type { Registration } from '@/lib/features/registrations/schema';
import { siteLink } from '@/lib/platform/http/site-link';
import { translator } from '@/lib/platform/i18n/messages';
import { addDays, clockTimeAt, DAY, HOUR, instantsAt } from '@/lib/platform/time/clock-time';
import { ASKING_DAYS } from './limits';
import { feedbackPath } from './paths';

type Scheduled = EventInput & Schedule;

export const askingEndsAt = (event: Scheduled) =>
  new Date(overAt(event).getTime() + ASKING_DAYS * DAY);

/** An hour after the end, but between 09:00 and 21:00 where the event is. */
function askingTime(event: Scheduled): Date {
  const soonest = new Date(overAt(event).getTime() + HOUR);
  const [day = '', time = ''] = clockTimeAt(soonest, event.timeZone).split('T');
  if (time >= '09:00' && time <= '21:00') return soonest;
  const morning = `${time < '09:00' ? day : addDays(day, 1)}T09:00`;
  return instantsAt(morning, event.timeZone)[0] ?? soonest;
}

/** What a write must store for the question to be mailed. `before` is null for a new event. */
export function feedbackDueAfter(before: Scheduled | null, after: Scheduled) {
  if (!after.askFeedback || after.status !== 'published') return { feedbackAt: null };
  const wasAsking = before?.askFeedback && before.status === 'published';
  if (wasAsking && overAt(before).getTime() === overAt(after).getTime()) return {};
  return { feedbackAt: askingEndsAt(after) > new Date() ? askingTime(after) : null };
}

function questionFor(event: EventDocument, { _id, email, locale, token }: Registration) {
  const t = translator(locale, 'feedback');
  const mail = {
    key: `${_id}:feedback`,
    to: email,
    locale,
    // Unlike a reminder, the guest has not asked for it.
    cause: { accountId: event.ownerId },
    personId: _id,
    eventId: event._id,
    notAfter: askingEndsAt(event),
    letter: {
      subject: t('title', { event: event.title }),
      paragraphs: [t('mailText')],
      items: [toMailItem(event, locale)],
      action: { label: t('mailAction'), url: siteLink(locale, feedbackPath(token)) },
    },
  };
  return withOptOut(mail, event.ownerId);
}

export const nextEventToAskAbout = () =>
  events.findOne({ feedbackAt: { $gt: new Date(0), $lte: new Date() } });

/** Asks those who were checked in or, where the door was not used, everyone who had a seat. */
export async function queueFeedbackQuestions(): Promise<void> {
  for (let next; (next = await nextEventToAskAbout());) {
    const event = next;
    const { _id: eventId, feedbackAt } = event;
    if (event.status === 'published' && askingEndsAt(event) > new Date()) {
      const attendance = (await countArrived(eventId)) > 0 ? 'came' : undefined;
      await fanOut(
        { eventId, statuses: ['confirmed'], registeredBy: new Date(), attendance, unrated: true },
        (registration) => questionFor(event, registration),
      );
    }
    await events.updateOne({ _id: eventId, feedbackAt }, { $set: { feedbackAt: null } });
  }
}

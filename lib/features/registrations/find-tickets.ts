import { toMailItem } from '@/lib/features/events/mail-item';
import { events } from '@/lib/features/events/schema';
import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
import { queueMail, throttledKey } from '@/lib/platform/mail/outbox';
import { addressKey } from '@/lib/platform/text/address';
import { mailedTicketPath } from './letters';
import { registrations, isActive } from './schema';

/** Mails an address the links to its tickets. The caller is not told whether there were any. */
export async function mailTickets(email: string, locale: Locale): Promise<void> {
  const found = await registrations
    .find({ emailKey: addressKey(email) }, { sort: { _id: -1 }, limit: 50 })
    .toArray();
  const theirEvents = await events
    .find({ _id: { $in: found.map(({ eventId }) => eventId) } }, { sort: { order: -1 } })
    .toArray();
  const items = theirEvents.flatMap((event) => {
    // A cancelled one is listed too if it is all there is, since its holder may want to erase it.
    const theirs = found.filter(({ eventId }) => eventId === event._id);
    const registration = theirs.find(({ status }) => isActive(status)) ?? theirs[0];
    return registration
      ? mailedTicketPath(registration).then((path) => toMailItem(event, locale, path))
      : [];
  });
  const [latest] = found;
  if (!latest) return;

  const t = translator(locale, 'ticketMail');
  const letter = {
    subject: t('foundSubject'),
    paragraphs: [t('foundText')],
    items: await Promise.all(items),
  };
  await queueMail([
    {
      key: throttledKey(`found:${latest._id}`),
      to: latest.email,
      locale,
      cause: 'visitor',
      personId: latest._id,
      letter,
    },
  ]);
}

import { batchesById } from '@/lib/platform/db/paging';
import { site } from '@/lib/platform/site/store';
import { translator } from '@/lib/platform/i18n/messages';
import type { Letter } from '@/lib/platform/mail/letter';
import { outbox, type Mail } from '@/lib/platform/mail/outbox';
import { takeAllowance } from './allowance';

const MAX_TOPICS = 30;
type Items = NonNullable<Letter['items']>;

/** Whether mail that a visitor has caused may go. If not, it is put aside to be folded. */
export async function admitFromVisitor({ _id, toKey }: Mail): Promise<boolean> {
  let dueAt = (await outbox.findOne({ toKey, status: 'folded' }))?.dueAt;
  if (!dueAt) {
    const { granted, renewsAt } = await takeAllowance('address', toKey);
    if (granted) return true;
    dueAt = renewsAt;
  }
  await outbox.updateOne({ _id }, { $set: { status: 'folded', bulk: false, dueAt } });
  return false;
}

/** A letter in brief: its subject with its link, or else the things that it lists. */
function briefly({ subject, items = [], action }: Letter): Items {
  return action ? [{ title: subject, lines: items[0]?.lines ?? [], url: action.url }] : items;
}

/** A later change or cancellation has passed it, and has brought the ticket's link. */
async function isOutdated({ _id, toKey, eventId }: Mail): Promise<boolean> {
  const status = { $in: ['waiting', 'sent', 'saved'] as const };
  const later = { toKey, status, _id: { $gt: _id }, eventId, cause: 'site' as const };
  return eventId !== undefined && (await outbox.findOne(later)) !== null;
}

async function summarise({ _id, locale }: Mail, mails: Mail[], count: number): Promise<void> {
  const t = translator(locale, 'mailRules');
  const subject = t('foldedSubject', { site: site().name });
  const items = mails.flatMap(({ letter }) => (letter ? briefly(letter) : []));
  const letter = { subject, paragraphs: [t('foldedText', { count })], items };
  await outbox.updateOne(
    { _id },
    {
      $set: { subject, letter, status: 'waiting', admitted: true },
      $unset: { optOutId: '', notAfter: '' },
    },
  );
}

/** Turns the newest of an address's folded mails into a summary of them all, and drops the rest. */
async function fold(toKey: string): Promise<void> {
  const folded = { toKey, status: 'folded' as const };
  const latest = new Map<string, Mail>();
  let count = 0;
  for await (const batch of batchesById(outbox, folded, { direction: -1 })) {
    count += batch.length;
    // About one event, only the latest word counts.
    for (const mail of batch) {
      const topic = mail.eventId ?? mail.subject;
      if (!latest.has(topic) && latest.size < MAX_TOPICS) latest.set(topic, mail);
    }
  }
  const current = [];
  for (const mail of latest.values()) if (!(await isOutdated(mail))) current.push(mail);
  const [last] = latest.values();
  if (current[0]) await summarise(current[0], current, count);
  if (last) await outbox.deleteMany({ ...folded, _id: { $lte: last._id } });
}

export const nextToFold = () =>
  outbox.findOne({ status: 'folded', bulk: false, dueAt: { $lte: new Date() } });

/** Queues one mail for each address whose hour is over. It counts towards the next hour. */
export async function foldMail(): Promise<void> {
  for (let mail; (mail = await nextToFold());) {
    const { toKey } = mail;
    const { granted, renewsAt } = await takeAllowance('address', toKey);
    if (granted) await fold(toKey);
    else await outbox.updateMany({ toKey, status: 'folded' }, { $set: { dueAt: renewsAt } });
  }
}

import type { Filter } from 'mongodb';
import { meta } from '@/lib/platform/db/meta';
import { batchesById } from '@/lib/platform/db/paging';
import { toMailItem } from '@/lib/features/events/mail-item';
import { pageFrom } from '@/lib/features/events/queries';
import type { EventDocument } from '@/lib/features/events/schema';
import { siteAddress, siteLink } from '@/lib/platform/http/site-link';
import { translator } from '@/lib/platform/i18n/messages';
import { queueMail, type Outgoing } from '@/lib/platform/mail/outbox';
import { DAY } from '@/lib/platform/time/clock-time';
import { subscribers, type Subscriber } from './schema';

const WEEK = 7 * DAY;
/** Digests are due at this time of the week. */
const A_MONDAY_MORNING = Date.parse('2024-01-01T07:00Z');
const EVENTS_SHOWN = 15;

function digestFor(
  { _id, email, locale, token }: Subscriber,
  upcoming: EventDocument[],
  week: string,
): Outgoing {
  const t = translator(locale, 'newsletterMail');
  return {
    key: `digest:${week}:${_id}`,
    to: email,
    locale,
    personId: _id,
    cause: 'site',
    bulk: true,
    letter: {
      subject: t('digestSubject'),
      paragraphs: [t('digestText')],
      items: upcoming.map((event) => toMailItem(event, locale)),
      action: { label: t('digestAction'), url: siteLink(locale, '/events') },
      unsubscribe: {
        label: t('unsubscribe'),
        url: siteLink(locale, `/newsletter/${token}`),
        oneClickUrl: siteAddress(`/api/newsletter/${token}/unsubscribe`),
      },
    },
  };
}

/** Exhibitions and the like come last, and get a quarter of the places, and any spare ones. */
async function comingUp(): Promise<EventDocument[]> {
  const read = async (span: Filter<EventDocument>['span']) =>
    (await pageFrom({ listed: true, demo: false, span }, { limit: EVENTS_SHOWN })).items;
  const [short, long] = [await read({ $ne: 'long' }), await read('long')];
  const kept = Math.min(long.length, Math.floor(EVENTS_SHOWN / 4));
  return [...short.slice(0, EVENTS_SHOWN - kept), ...long].slice(0, EVENTS_SHOWN);
}

/** Queues this week's digest unless that has been done. A week with nothing coming up has none. */
export async function queueDigest(): Promise<void> {
  const dueAt = new Date(Date.now() - ((Date.now() - A_MONDAY_MORNING) % WEEK));
  const week = dueAt.toISOString().slice(0, 10);
  if (await meta.findOne({ _id: 'digest', value: week })) return;

  const upcoming = await comingUp();
  if (upcoming.length > 0) {
    for await (const batch of batchesById(subscribers, {})) {
      const confirmed = batch.filter(({ confirmedAt }) => confirmedAt && confirmedAt <= dueAt);
      await queueMail(confirmed.map((subscriber) => digestFor(subscriber, upcoming, week)));
    }
  }
  await meta.updateOne({ _id: 'digest' }, { $set: { value: week } }, { upsert: true });
}

import type { z } from 'zod';
import { publishingOf } from '@/lib/features/accounts/publishing';
import { findAccount } from '@/lib/features/accounts/queries';
import { accounts, type Account } from '@/lib/features/accounts/schema';
import { toMailItem } from '@/lib/features/events/mail-item';
import { eventPath, manageEventPath } from '@/lib/features/events/paths';
import { findEvent } from '@/lib/features/events/queries';
import { events, type EventDocument } from '@/lib/features/events/schema';
import { Refusal } from '@/lib/platform/http/refusal';
import { translator } from '@/lib/platform/i18n/messages';
import { queueMail } from '@/lib/platform/mail/outbox';
import { updateEvent } from '@/lib/workflows/publishing/update-event';
import { mailLocaleOf } from '@/lib/features/notifications/commands';
import { awaitingReview } from '@/lib/workflows/notifications/queries';
import { series } from '@/lib/features/series/schema';
import type { reviewInput } from './schema';

/** A decision holds for all waiting dates of a series. */
export function decidedWith({ _id, series: place }: EventDocument) {
  return { ...awaitingReview, ...(place ? { 'series.id': place.id } : { _id }) };
}

/** Each stays in the queue until it is public, so an approval that fails half-way can be repeated. */
async function publishAll(
  filter: ReturnType<typeof decidedWith> | (typeof awaitingReview & { ownerId: string }),
) {
  await events.updateMany(filter, { $set: { 'review.approved': true } });
  for (const event of await events.find({ ...filter, 'review.approved': true }).toArray())
    await updateEvent(event._id, { status: 'published' });
}

/** For an account that may now publish freely. */
export const publishWaitingOf = (ownerId: string) => publishAll({ ...awaitingReview, ownerId });

async function mailDecision(
  owner: Account,
  event: EventDocument,
  { decision, reason, admit }: Decision,
) {
  const locale = await mailLocaleOf(owner);
  const t = translator(locale, 'review');
  const path = (decision === 'approve' ? eventPath : manageEventPath)(event.slug);
  const item = toMailItem(event, locale, path);
  const letter = {
    subject: t(`${decision}.subject`, { event: event.title }),
    paragraphs: [
      t(`${decision}.text`),
      reason,
      decision === 'approve' && admit ? t('admitted') : '',
    ].filter(Boolean),
    items: [item],
    action: { label: t('open'), url: item.url },
  };
  const key = `review:${event._id}:${event.review?.at.getTime()}:${decision}`;
  await queueMail([{ key, to: owner.email, locale, personId: owner._id, cause: 'site', letter }]);
}

type Decision = z.output<typeof reviewInput>;

/** With `revision`, what the owner has changed since the administrator looked is not approved unseen. */
export async function decideReview(slug: string, input: Decision): Promise<void> {
  const event = await findEvent(slug);
  const owner = event && (await findAccount(event.ownerId));
  if (!event || !owner) throw new Refusal(404, 'event_not_found');
  if (event.review?.state !== 'waiting' || event.takenDown) throw new Refusal(409, 'not_in_review');
  if (input.revision !== undefined && input.revision !== event.revision)
    throw new Refusal(409, 'changed_since_review');

  const itsSeries = { _id: event.series?.id ?? '' };
  if (input.decision === 'decline') {
    const review = { state: 'declined' as const, at: new Date(), reason: input.reason };
    await events.updateMany(decidedWith(event), { $set: { review } });
    // Its further dates are made as drafts, or each would bring the series back to the queue.
    await series.updateOne(
      { ...itsSeries, approved: { $ne: true }, 'template.input.status': 'published' },
      { $set: { 'template.input.status': 'draft' } },
    );
  } else if (input.admit) {
    await accounts.updateOne({ _id: owner._id }, { $set: { publishing: 'allowed' } });
    await publishWaitingOf(owner._id);
  } else if (publishingOf(owner) === 'refused') {
    throw new Refusal(409, 'owner_may_not_publish');
  } else {
    await series.updateOne(itsSeries, { $set: { approved: true } });
    await publishAll(decidedWith(event));
  }
  const { slug: latest = slug } = (await events.findOne({ _id: event._id })) ?? {};
  await mailDecision(owner, { ...event, slug: latest }, input);
}

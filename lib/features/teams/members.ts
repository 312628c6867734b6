import { links } from '@/lib/features/accounts/links';
import { accounts } from '@/lib/features/accounts/schema';
import { EVENT_LISTS, eventTag } from '@/lib/features/events/cache-tags';
import { canManageTeam, type Permission } from '@/lib/features/events/permissions';
import { events, type EventDocument, type Member } from '@/lib/features/events/schema';
import { series } from '@/lib/features/series/schema';
import { expirePages } from '@/lib/platform/page-cache/changes';

/** A team works on a whole series. Each update touches only this one member, so none is lost. */
const datesOf = (event: EventDocument) =>
  event.series ? { 'series.id': event.series.id } : { _id: event._id };

/** Pages may name co-organisers as hosts. Those of a series' other dates expire with the lists. */
const expireHosts = ({ slug }: EventDocument) => expirePages(eventTag(slug), EVENT_LISTS);

export async function removeMember(event: EventDocument, accountId: string): Promise<void> {
  if (accountId === event.ownerId) return;
  const leave = { team: { accountId } };
  if (event.series) await series.updateOne({ _id: event.series.id }, { $pull: leave });
  await events.updateMany(datesOf(event), { $pull: { ...leave, memberIds: accountId } });
  await expireHosts(event);
}

export async function addMember(event: EventDocument, member: Member): Promise<void> {
  const { accountId } = member;
  await removeMember(event, accountId);
  if (event.series && accountId !== event.ownerId)
    await series.updateOne({ _id: event.series.id }, { $push: { team: member } });
  await events.updateMany(
    { ...datesOf(event), memberIds: { $ne: accountId } },
    { $push: { team: member, memberIds: accountId } },
  );
  await expireHosts(event);
}

/** The members and the open invitations, whose `name` is null. */
export async function readTeam({ _id, team }: EventDocument) {
  const people = await accounts
    .find({ _id: { $in: team.map(({ accountId }) => accountId) } })
    .toArray();
  const invitations = await links.find({ eventId: _id, expiresAt: { $gt: new Date() } }).toArray();
  return [
    ...team.flatMap(({ accountId, role }) =>
      people
        .filter(({ _id }) => _id === accountId)
        .map(({ name, email }) => ({ id: accountId, name, email, role })),
    ),
    ...invitations.flatMap((link) =>
      link.purpose === 'team'
        ? { id: link._id, name: null, email: link.email, role: link.role }
        : [],
    ),
  ];
}
export type Team = Awaited<ReturnType<typeof readTeam>>;

export const canLeaveTeam: Permission = ({ _id }, { team }) =>
  team.some(({ accountId }) => accountId === _id);

/** The owner can remove anyone from the team, and a member themselves. */
export function canRemove(id: string): Permission {
  return (account, event) =>
    canManageTeam(account, event) || (account._id === id && canLeaveTeam(account, event));
}

/** `id` is a member's or an open invitation's. */
export async function removeFromTeam(event: EventDocument, id: string): Promise<void> {
  await links.deleteOne({ _id: id, eventId: event._id });
  await removeMember(event, id);
}

import type { Engine } from '@/lib/platform/db/engine';

/** Stored events, and the templates of series, ask for no feedback and name no more hosts. */
export async function addAudienceOptions(engine: Engine): Promise<void> {
  for (const [name, prefix] of Object.entries({ events: '', series: 'template.input.' })) {
    for (const field of [`${prefix}askFeedback`, `${prefix}showHosts`]) {
      const lacking = { [field]: { $exists: false } };
      await engine.collection(name).updateMany(lacking, { $set: { [field]: false } });
    }
  }
}

/** What has been in the public lists is no news to followers, even if it leaves them and returns. */
export async function markAnnounced(engine: Engine): Promise<void> {
  const beenPublic = { $in: ['published', 'cancelled'] };
  for (const sign of [{ status: beenPublic }, { takenDown: beenPublic }]) {
    await engine
      .collection('events')
      .updateMany({ ...sign, unlisted: false }, { $set: { announcement: 'done' } });
  }
}

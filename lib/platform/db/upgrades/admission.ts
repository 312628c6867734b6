import type { Engine } from '@/lib/platform/db/engine';

/** Events, and the templates of series, take registrations as they always have. */
export async function addAdmission(engine: Engine): Promise<void> {
  const places = { events: 'admission', series: 'template.input.admission' };
  for (const [name, field] of Object.entries(places)) {
    const lacking = { [field]: { $exists: false } };
    await engine.collection(name).updateMany(lacking, { $set: { [field]: 'open' } });
  }
}

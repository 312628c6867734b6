import type { Engine } from '@/lib/platform/db/engine';

const defaults = { admission: 'open', privateLocation: null };

/** Events, and the templates of series, take registrations and show their place as they always have. */
export async function addAdmission(engine: Engine): Promise<void> {
  for (const [name, prefix] of Object.entries({ events: '', series: 'template.input.' })) {
    for (const [field, value] of Object.entries(defaults)) {
      const lacking = { [prefix + field]: { $exists: false } };
      await engine.collection(name).updateMany(lacking, { $set: { [prefix + field]: value } });
    }
  }
}

import type { Engine } from '@/lib/platform/db/engine';
import { batchesById } from '@/lib/platform/db/paging';

interface Input {
  ticketTypes?: object[];
}
type Stored = Input & { _id: string; template?: { input: Input } };

const freeEvent = { currency: null, paymentMethods: [], refundUntilHours: null, discountCodes: [] };
const freeType = { description: null, price: 0, saleOpens: null, saleCloses: null };

/** Events, and the templates of series, stay free. */
export async function addPrices(engine: Engine): Promise<void> {
  for (const [name, prefix] of Object.entries({ events: '', series: 'template.input.' })) {
    const documents = engine.collection<Stored>(name);
    for await (const batch of batchesById(documents, {})) {
      const updates = batch.flatMap((stored) => {
        const input = stored.template?.input ?? stored;
        if ('currency' in input) return [];
        const ticketTypes = (input.ticketTypes ?? []).map((type) => ({ ...type, ...freeType }));
        const fields = Object.entries({ ...freeEvent, ticketTypes });
        const $set = Object.fromEntries(fields.map(([field, value]) => [prefix + field, value]));
        return { updateOne: { filter: { _id: stored._id }, update: { $set } } };
      });
      if (updates.length > 0) await documents.bulkWrite(updates);
    }
  }
}

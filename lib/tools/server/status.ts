import { Gauge, Registry } from 'prom-client';
import { database } from '@/lib/platform/db/database';
import { meta } from '@/lib/platform/db/meta';
import { metrics } from '@/lib/platform/http/metrics';
import { outbox } from '@/lib/platform/mail/outbox';

/** Throws while the database is away. */
export async function readHealth() {
  await meta.findOne({ _id: 'format' });
  return { status: 'ok' as const, database: (await database()).kind };
}

/** In Prometheus's text format. It answers during an outage too, which is when it is needed. */
export async function readMetrics(): Promise<string> {
  const now = new Registry();
  const up = new Gauge({
    name: 'turnout_database_up',
    help: 'Whether the database answers',
    registers: [now],
  });
  const mail = new Gauge({
    name: 'turnout_outbox_mails',
    help: 'Mail not delivered',
    labelNames: ['status'],
    registers: [now],
  });
  try {
    for (const status of ['waiting', 'held', 'folded', 'failed'] as const)
      mail.set({ status }, await outbox.countDocuments({ status }));
    up.set(1);
  } catch {
    up.set(0);
  }
  return `${await metrics().metrics()}\n${await now.metrics()}`;
}

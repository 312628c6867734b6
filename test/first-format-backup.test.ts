import { settings } from '@/lib/platform/config/settings';
import { openEngine } from '@/lib/platform/db/database';
import { restore } from '@/lib/tools/backup/restore';
import { serveApi } from '@/test/support/api';
import { PASSWORD } from '@/test/support/client';
import { expectDemoDataWorks, fixture } from '@/test/support/first-format';
import { setClock } from '@/test/support/world';

const site = serveApi();

test('a backup in the first data format opens whole, and works', async () => {
  setClock('2026-12-21T12:00Z');
  const engine = await openEngine(settings());
  expect(await restore(engine, fixture('format-1.backup')).finally(engine.close)).toBe(55);
  const organiser = site.visitor();
  await organiser.signIn('demo-organiser@example.org', PASSWORD);
  await expectDemoDataWorks(organiser);
});

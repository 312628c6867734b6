import { addDemoEvents, removeDemoEvents } from '@/lib/workflows/demo/commands';
import { withDatabase } from './with-database';

export async function demo({ remove }: { remove?: boolean }): Promise<void> {
  const count = await withDatabase(remove ? removeDemoEvents : addDemoEvents);
  console.log(`${remove ? 'Removed' : 'Added'} ${count} demo events.`);
}

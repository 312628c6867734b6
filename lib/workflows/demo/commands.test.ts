import { settings } from '@/lib/platform/config/settings';
import { events } from '@/lib/features/events/schema';
import { withSettings } from '@/test/support/world';
import { addDemoEventsIfWanted, removeDemoEvents } from './commands';

test('demo events come by default only on the embedded engine, and once removed stay removed', async () => {
  await withSettings({ TURNOUT_DEMO: 'off' }, addDemoEventsIfWanted);
  expect(await events.countDocuments({})).toBe(0);

  await addDemoEventsIfWanted();
  expect((await events.countDocuments({})) > 0).toBe(!settings().mongodbUri);

  await withSettings({ TURNOUT_DEMO: 'on' }, addDemoEventsIfWanted);
  expect(await events.countDocuments({ demo: true, startsAt: { $gt: new Date() } })).toBe(18);

  await removeDemoEvents();
  await withSettings({ TURNOUT_DEMO: 'on' }, addDemoEventsIfWanted);
  expect(await events.countDocuments({})).toBe(0);
});

import { rmSync } from 'node:fs';
import { forgetSettings } from '@/lib/platform/config/settings';
import { freshEnvironment } from './environment';

// Each test file has a database of its own.
const environment = {
  ...freshEnvironment(),
  TURNOUT_LOG_LEVEL: process.env.TEST_LOG_LEVEL ?? 'silent',
};
Object.assign(process.env, environment);
forgetSettings();

afterEach(() => jest.useRealTimers());

afterAll(async () => {
  // Only a file that has opened the database pays for loading it.
  await (await globalThis[Symbol.for('turnout.database')]?.opening?.catch(() => null))?.close();
  rmSync(environment.TURNOUT_DATA_DIR, { recursive: true, force: true });
});

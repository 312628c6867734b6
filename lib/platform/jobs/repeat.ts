import { isDatabaseAway } from '@/lib/platform/db/errors';
import { log } from '@/lib/platform/log/log';

/** Resolves once the run in progress, if any, has ended. */
export type Stop = () => Promise<void>;

/** Runs `work` in this process, again and again, with a pause between runs. A failure is logged. */
export function repeat(name: string, pauseMs: number, work: () => Promise<unknown>): Stop {
  let stopped = false;
  let timer: NodeJS.Timeout | undefined;
  let running: Promise<void>;

  async function run() {
    try {
      await work();
    } catch (error) {
      // A database outage fails every run, and requests log it already, so here it is only `debug`.
      log()[isDatabaseAway(error) ? 'debug' : 'error']({ job: name, error }, 'job failed');
    }
    if (!stopped) timer = setTimeout(() => (running = run()), pauseMs).unref();
  }

  running = run();
  return async () => {
    stopped = true;
    clearTimeout(timer);
    await running;
  };
}

import { Session } from 'node:inspector/promises';

/**
 * How many JavaScript functions `work` calls, in libraries too. Unlike time, that is the same on
 * any machine. It does not see into regular expressions or other native code.
 */
export async function callsDuring(work: () => unknown): Promise<number> {
  const session = new Session();
  session.connect();
  try {
    await session.post('Profiler.enable');
    await session.post('Profiler.startPreciseCoverage', { callCount: true });
    await work();
    const { result } = await session.post('Profiler.takePreciseCoverage');
    return result
      .flatMap(({ functions }) => functions)
      .reduce((sum, { ranges }) => sum + ranges[0].count, 0);
  } finally {
    await session.post('Profiler.stopPreciseCoverage');
    session.disconnect();
  }
}

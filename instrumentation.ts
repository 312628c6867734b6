/** Next calls this once, before the first request. */
export async function register() {
  if (
    process.env.NEXT_RUNTIME === 'nodejs' &&
    process.env.NEXT_PHASE !== 'phase-production-build'
  ) {
    const { startWithNext } = await import('@/lib/tools/server/start-with-next');
    await startWithNext();
  }
}

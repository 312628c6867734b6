import pino from 'pino';
import { processWide } from '@/lib/platform/config/process-wide';
import { settings } from '@/lib/platform/config/settings';
import { isSetupError } from '@/lib/platform/config/setup-error';

/**
 * An error without its message: drivers and mail servers quote the data they failed on, such as
 * the address behind a duplicate key.
 */
export function describeError(error: unknown) {
  const { name, code, message, stack } = Object(error) as NodeJS.ErrnoException;
  const frames = stack?.replace(message, '').match(/(?<=^\s+at ).*/gm);
  return {
    name,
    code,
    ...(isSetupError(error) || name === 'DatabaseAwayError'
      ? { message }
      : { frames: frames?.slice(0, 8) }),
  };
}

/** One JSON object a line. Log ids and route patterns; never URLs, bodies, names or addresses. */
export function log(): pino.Logger {
  return processWide('log', () =>
    pino(
      {
        level: settings().logLevel,
        base: undefined,
        timestamp: pino.stdTimeFunctions.isoTime,
        formatters: { level: (level) => ({ level }) },
        serializers: { error: describeError },
      },
      process.stderr,
    ),
  );
}

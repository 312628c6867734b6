/** A problem that whoever runs Turnout can fix. Its message is one line and is shown as it is. */
export class SetupError extends Error {
  override name = 'SetupError';
}

/**
 * Compares the name, not the class, because each of Next's bundles has its own copy of the class.
 */
export function isSetupError(error: unknown): error is SetupError {
  return (error as Error | undefined)?.name === 'SetupError';
}

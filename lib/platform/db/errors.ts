import { SetupError } from '@/lib/platform/config/setup-error';

/** Both engines report a broken unique index with MongoDB's code. */
export const DUPLICATE_KEY = 11000;

function isDuplicateKey(error: unknown): boolean {
  return (error as { code?: unknown } | undefined)?.code === DUPLICATE_KEY;
}

/** Resolves to false, instead of throwing, when a unique index refuses the write. */
export async function unlessDuplicate(write: Promise<unknown>): Promise<boolean> {
  try {
    await write;
    return true;
  } catch (error) {
    if (isDuplicateKey(error)) return false;
    throw error;
  }
}

const unreachable =
  /^(DatabaseAway|PoolCleared\w*|Mongo(ServerSelection|Network|PoolCleared|NotConnected|Topology|OperationTimeout|WriteConcern)\w*)Error$/;

/** MongoDB's codes for a server that is shutting down, in an election or no longer primary. */
const steppingDown = new Set<unknown>([91, 189, 10107, 11600, 11602, 13435, 13436]);

export class DatabaseAwayError extends Error {
  override name = 'DatabaseAwayError';
}

/** Whether the database is only unavailable for now, so that the same request may succeed later. */
export function isDatabaseAway(error: unknown): boolean {
  const {
    name = '',
    code,
    errorResponse,
  } = Object(error) as { name?: string; code?: unknown; errorResponse?: unknown };
  // A failed bulk write carries its real cause in `errorResponse`.
  if (name === 'MongoBulkWriteError' && isDatabaseAway(errorResponse)) return true;
  return (
    unreachable.test(name) ||
    (/^Mongo(Server|BulkWrite)Error$/.test(name) && steppingDown.has(code))
  );
}

/** Turns MongoDB's refusal of a user who lacks rights into advice. Other errors stay as they are. */
export function explainMissingRights(error: unknown): unknown {
  const { name = '', code, message = '' } = Object(error) as Partial<Error> & { code?: unknown };
  // 13 is Unauthorized. Atlas answers 8000 instead, but uses that for other errors too.
  const isRefused = code === 13 || (code === 8000 && /not (allowed|authorized)/.test(message));
  if (!name.startsWith('Mongo') || !isRefused) return error;
  return new SetupError(
    'MongoDB does not let Turnout use its database. MONGODB_URI must name a user who has the ' +
      'readWrite role on the database in that URI, or on "turnout" if it names none.',
  );
}

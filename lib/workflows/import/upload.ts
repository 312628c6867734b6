import type { Account } from '@/lib/features/accounts/schema';
import { readBytes } from '@/lib/platform/http/body';
import type { Call } from '@/lib/platform/http/call';
import { isRefusal, Refusal } from '@/lib/platform/http/refusal';
import { importLimits, MEGABYTE } from './limits';
import { uploadOptions, withHomeZone, withWindow } from './options';
import { createImport, readSerially, serialisePreview } from './preview';
import { fileTooLarge } from './read-file';
import type { Import } from './schema';

/** The request's body is the file, and its query holds the options. */
export async function receiveUpload(call: Call, owner: Account): Promise<Import> {
  const options = withWindow(withHomeZone(call.query(uploadOptions)));
  return serialisePreview(owner._id, async () => {
    // Whoever has given up while waiting will never send the rest.
    if (call.request.destroyed) throw new Refusal(400, 'malformed_body');
    const bytes = await readBytes(call.request, importLimits.megabytes * MEGABYTE).catch(
      (error) => {
        throw isRefusal(error) && error.status === 413 ? fileTooLarge() : error;
      },
    );
    return createImport(owner._id, bytes, await readSerially(owner._id, bytes, options));
  });
}

import { importLinks } from '@/lib/workflows/publishing/import-links';
import { importParts, imports } from './schema';

/** For an account that is being deleted. An import that is under way stops after its batch. */
export async function forgetImports(ownerId: string): Promise<void> {
  for (let job; (job = await imports.findOne({ ownerId }));) {
    await importParts.deleteMany({ importId: job._id });
    await imports.deleteOne({ _id: job._id });
  }
  await importLinks.deleteMany({ ownerId });
}

import type { Account } from '@/lib/features/accounts/schema';
import { requireAccount } from '@/lib/features/accounts/session';
import type { Call } from '@/lib/platform/http/call';
import { Refusal } from '@/lib/platform/http/refusal';
import { imports, type Import } from './schema';

/** Somebody else's import is a 404. */
export async function requireImport({ _id: ownerId }: Account, _id: string): Promise<Import> {
  const found = await imports.findOne({ _id, ownerId, expiresAt: { $gt: new Date() } });
  if (!found) throw new Refusal(404, 'import_not_found');
  return found;
}

/** The signed-in account's import that the path names. */
export async function authoriseImport(call: Call): Promise<Import> {
  return requireImport(await requireAccount(call.request), call.param('id'));
}

export function recentImports({ _id: ownerId }: Account): Promise<Import[]> {
  const current = { ownerId, expiresAt: { $gt: new Date() } };
  return imports.find(current, { sort: { _id: -1 }, limit: 20 }).toArray();
}

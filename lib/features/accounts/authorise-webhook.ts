import type { Call } from '@/lib/platform/http/call';
import { requireWebhook } from '@/lib/platform/webhooks/queries';
import { requireAccount } from './session';

/** The signed-in account's webhook that the path names. */
export const authoriseWebhook = async (call: Call) =>
  requireWebhook(await requireAccount(call.request), call.param('id'));

import { loadSdk } from './client';

/**
 * The metadata of what a message is about, or null unless Stripe signed it in the last five
 * minutes. Messages repeat and come out of order, so the state that one reports is left out.
 */
export async function metadataOf(body: string, signature: string, secret: string) {
  const { webhooks } = await loadSdk();
  try {
    const { object } = webhooks.constructEvent(body, signature, secret).data;
    return ('metadata' in object && object.metadata) || {};
  } catch {
    return null;
  }
}

import { loadSdk } from './client';

/**
 * What a webhook's message is about, or null unless Stripe signed it in the last five minutes.
 * Messages repeat and come out of order, so the state that one reports is deliberately left out.
 */
export async function subjectOf(body: Buffer, signature: string, secret: string) {
  const { webhooks } = await loadSdk();
  try {
    const { object } = webhooks.constructEvent(body, signature, secret).data;
    const metadata = 'metadata' in object ? object.metadata : null;
    return { metadata: metadata ?? {} };
  } catch {
    return null;
  }
}

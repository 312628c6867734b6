export const WEBHOOKS_API = '/api/webhooks';
export const webhookApi = (id: string) => `${WEBHOOKS_API}/${id}`;
export const webhookPath = (id: string) => `/dashboard/account/webhooks/${id}`;

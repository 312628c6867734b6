export const paymentSettingsPath = '/dashboard/account#payments';

export const stripeWebhookPath = (ownerId: string) => `/api/stripe/${ownerId}`;

import type { PaymentMethod } from '@/lib/features/events/payment-options';
import { siteAddress } from '@/lib/platform/http/site-link';
import { stripeWebhookPath } from './paths';
import { payees, type Payee } from './schema';
import { readSecret } from './secrets';

/** `lost` follows a change of the site's secret, or a restore from a backup without the key. */
async function cardStateOf(payee: Payee | null) {
  if (!payee?.stripe) return 'none';
  if (!(await readSecret(payee._id, 'stripeKey'))) return 'lost';
  if (payee.stripe.refused) return 'refused';
  return payee.stripe.testMode ? 'test' : 'live';
}

async function methodsFor(payee: Payee | null): Promise<PaymentMethod[]> {
  const methods: PaymentMethod[] = ['door'];
  if (payee?.iban) methods.push('transfer');
  if (['test', 'live'].includes(await cardStateOf(payee))) methods.push('card');
  return methods;
}

/** The ways in which this owner can be paid now. The door needs no setting up. */
export async function methodsOf(ownerId: string): Promise<PaymentMethod[]> {
  return methodsFor(await payees.findOne({ _id: ownerId }));
}

export async function bankAccountOf(ownerId: string) {
  const { iban, holder } = (await payees.findOne({ _id: ownerId })) ?? {};
  return iban && holder ? { iban, holder } : null;
}

/** As its owner sees it. Of a secret, that is only whether it is there. */
export async function ownPayee(ownerId: string) {
  const payee = await payees.findOne({ _id: ownerId });
  return {
    methods: await methodsFor(payee),
    iban: payee?.iban ?? null,
    holder: payee?.holder ?? null,
    stripe: await cardStateOf(payee),
    hasWebhook: (await readSecret(ownerId, 'stripeWebhookSecret')) !== null,
    webhookUrl: siteAddress(stripeWebhookPath(ownerId)),
  } as const;
}
export type OwnPayee = Awaited<ReturnType<typeof ownPayee>>;

import { findAccount } from '@/lib/features/accounts/queries';
import { hasOptedOut, NOTIFICATIONS, requireOptOut } from '@/lib/features/mail-rules/opt-out';

export async function loadOptOutPage(token: string) {
  const { id, list } = await requireOptOut(token);
  return {
    token,
    kind: list === NOTIFICATIONS ? ('notifications' as const) : ('messages' as const),
    organiser: (await findAccount(list))?.name ?? null,
    optedOut: await hasOptedOut(id),
  };
}
export type OptOutPage = Awaited<ReturnType<typeof loadOptOutPage>>;

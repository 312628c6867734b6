import type { Account } from '@/lib/features/accounts/schema';
import { describeWhen } from '@/lib/features/events/when';
import { rememberLocale } from '@/lib/features/notifications/commands';
import type { Locale } from '@/lib/platform/i18n/locales';
import { listOpenItems } from '@/lib/workflows/notifications/open-items';

/** The events with requests, comments or refunds that wait for this account. */
export async function loadAttention(account: Account, locale: Locale) {
  const [open] = await Promise.all([listOpenItems(account), rememberLocale(account, locale)]);
  return open.map(({ event, ...counts }) => ({
    slug: event.slug,
    title: event.title,
    dates: describeWhen(event, locale).dates,
    ...counts,
  }));
}
export type Attention = Awaited<ReturnType<typeof loadAttention>>;

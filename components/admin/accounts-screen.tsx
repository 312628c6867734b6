import { InviteForm } from '@/components/teams/invite-form';
import { Disclosure } from '@/components/ui/disclosure';
import { DisclosureGroup } from '@/components/ui/disclosure-group';
import { DAILY_BUDGET } from '@/lib/features/mail-rules/limits';
import type { AdminAccounts } from '@/lib/workflows/admin/queries';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { AdminLayout } from './admin-layout';
import { SearchableList } from './searchable-list';
import { AccountRow } from './account-row';
import { RetentionRule, SignUpRule } from './account-rules';
import { AddressRecords } from './address-records';

export function AccountsScreen({
  viewer,
  accounts,
  rules,
  ...list
}: AdminAccounts & { viewer: Viewer }) {
  const t = useMessages('admin');
  const hint = viewer.mailIsDelivered ? t('accountsHint', { max: DAILY_BUDGET }) : undefined;
  return (
    <AdminLayout viewer={viewer}>
      <DisclosureGroup>
        <SignUpRule {...rules} />
        <Disclosure id="invite" title={t('invite')} hint={t('inviteLead')}>
          <InviteForm action="/api/admin/invitations" />
        </Disclosure>
      </DisclosureGroup>
      <SearchableList label={t('accounts')} hint={hint} {...list}>
        {accounts.map((account) => (
          <AccountRow key={account.id} account={account} isOwn={account.id === viewer.id} />
        ))}
      </SearchableList>
      <DisclosureGroup>
        <AddressRecords />
        <RetentionRule retention={rules.retention} />
      </DisclosureGroup>
    </AdminLayout>
  );
}

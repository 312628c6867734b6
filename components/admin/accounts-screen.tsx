import { ActionButton } from '@/components/ui/action-button';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { RowItem } from '@/components/ui/rows';
import { DAILY_BUDGET } from '@/lib/features/mail-rules/limits';
import type { AdminAccounts } from '@/lib/workflows/admin/queries';
import { send } from '@/lib/platform/browser/request';
import { useReload } from '@/lib/platform/browser/use-reload';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { AdminLayout } from './admin-layout';
import { SearchableList } from './searchable-list';

type Account = AdminAccounts['accounts'][number];

function AccountRow({ account, isOwn }: { account: Account; isOwn: boolean }) {
  const t = useMessages('admin');
  const reload = useReload();
  const { id, name, email, verified, administrator, suspended, trusted, heldMail } = account;
  const url = `/api/admin/accounts/${id}`;
  const change = (changes: Partial<Account>) => send('PATCH', url, changes).then(reload);

  return (
    <RowItem
      title={name}
      badges={
        <>
          {administrator && <Badge tone="accent">{t('administrator')}</Badge>}
          {trusted && !administrator && <Badge tone="good">{t('trusted')}</Badge>}
          {!verified && <Badge>{t('unverified')}</Badge>}
          {suspended && <Badge tone="bad">{t('suspended')}</Badge>}
          {heldMail > 0 && <Badge tone="warning">{t('heldMail', { count: heldMail })}</Badge>}
        </>
      }
      lines={[email]}
    >
      <ButtonLink href={`/dashboard/admin/events?account=${id}`} small>
        {t('events')}
      </ButtonLink>
      {!administrator && !suspended && (
        <ActionButton action={() => change({ trusted: !trusted })}>
          {t(trusted ? 'distrust' : 'trust')}
        </ActionButton>
      )}
      {suspended && (
        <ActionButton action={() => change({ suspended: false })}>{t('restore')}</ActionButton>
      )}
      {!suspended && !isOwn && (
        <Confirm
          action={url}
          method="PATCH"
          label={t('suspend')}
          warning={t('suspendWarning')}
          confirmLabel={t('suspendConfirm')}
          onSubmit={() => change({ suspended: true })}
        />
      )}
    </RowItem>
  );
}

export function AccountsScreen({ viewer, accounts, ...list }: AdminAccounts & { viewer: Viewer }) {
  const t = useMessages('admin');
  const hint = viewer.mailIsDelivered ? t('accountsHint', { max: DAILY_BUDGET }) : undefined;
  return (
    <AdminLayout viewer={viewer}>
      <SearchableList label={t('accounts')} hint={hint} {...list}>
        {accounts.map((account) => (
          <AccountRow key={account.id} account={account} isOwn={account.id === viewer.id} />
        ))}
      </SearchableList>
    </AdminLayout>
  );
}

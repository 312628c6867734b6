import { ActionButton } from '@/components/ui/action-button';
import { Badge } from '@/components/ui/badge';
import { RowItem } from '@/components/ui/rows';
import type { AdminAccounts } from '@/lib/workflows/admin/queries';
import { send } from '@/lib/platform/browser/request';
import { useReload } from '@/lib/platform/browser/use-reload';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { AdminLayout } from './admin-layout';
import { SearchableList } from './searchable-list';

export function AccountsScreen({ viewer, accounts, ...list }: AdminAccounts & { viewer: Viewer }) {
  const t = useMessages('admin');
  const reload = useReload();
  return (
    <AdminLayout viewer={viewer}>
      <SearchableList label={t('accounts')} {...list}>
        {accounts.map(({ id, name, email, verified, administrator, suspended }) => (
          <RowItem
            key={id}
            title={name}
            badges={
              <>
                {administrator && <Badge tone="accent">{t('administrator')}</Badge>}
                {!verified && <Badge>{t('unverified')}</Badge>}
                {suspended && <Badge tone="bad">{t('suspended')}</Badge>}
              </>
            }
            lines={[email]}
          >
            {id !== viewer.id && (
              <ActionButton
                variant={suspended ? 'secondary' : 'danger'}
                action={() =>
                  send('PATCH', `/api/admin/accounts/${id}`, { suspended: !suspended }).then(reload)
                }
              >
                {t(suspended ? 'restore' : 'suspend')}
              </ActionButton>
            )}
          </RowItem>
        ))}
      </SearchableList>
    </AdminLayout>
  );
}

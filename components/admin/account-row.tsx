import { ActionButton } from '@/components/ui/action-button';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { RowItem } from '@/components/ui/rows';
import { SelectOptions } from '@/components/ui/select-options';
import type { AdminAccounts } from '@/lib/workflows/admin/queries';
import { send } from '@/lib/platform/browser/request';
import { useReload } from '@/lib/platform/browser/use-reload';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { Select } from '@/components/ui/fields';
import { SettingsForm } from '@/components/ui/settings-form';
import { Row } from '@/components/ui/structure';
import { RowMenu } from './row-menu';

type Account = AdminAccounts['accounts'][number];

const rights = ['allowed', 'reviewed', 'refused'] as const;

export function AccountRow({ account, isOwn }: { account: Account; isOwn: boolean }) {
  const t = useMessages('admin');
  const reload = useReload();
  const { id, name, email, verified, administrator, suspended, trusted, heldMail, publishing } =
    account;
  const url = `/api/admin/accounts/${id}`;
  const change = (changes: Partial<Account>) => send('PATCH', url, changes).then(reload);

  return (
    <RowItem
      title={name}
      badges={
        <>
          {administrator && <Badge tone="accent">{t('administrator')}</Badge>}
          {publishing !== 'allowed' && (
            <Badge tone="warning">{t(`publishing.${publishing}`)}</Badge>
          )}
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
      {!isOwn && (
        <RowMenu label={t('more')}>
          {!administrator && (
            <SettingsForm action={url} method="PATCH">
              <Select
                key={publishing}
                name="publishing"
                label={t('publishing')}
                defaultValue={publishing}
              >
                <SelectOptions values={rights} label={(right) => t(`publishing.${right}`)} />
              </Select>
            </SettingsForm>
          )}
          <Row>
            {administrator ? (
              <ActionButton action={() => change({ administrator: false })}>
                {t('dismiss')}
              </ActionButton>
            ) : (
              <Confirm
                action={url}
                method="PATCH"
                label={t('appoint')}
                warning={t('appointWarning')}
                confirmLabel={t('appointConfirm')}
                onSubmit={() => change({ administrator: true })}
              />
            )}
            <Confirm
              action={url}
              method="DELETE"
              label={t('deleteAccount')}
              warning={t('deleteAccountWarning')}
              confirmLabel={t('deleteConfirm')}
              onDone={reload}
            />
          </Row>
        </RowMenu>
      )}
    </RowItem>
  );
}

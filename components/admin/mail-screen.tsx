import { MailWarning } from '@/components/dashboard/mail-warning';
import { MailLog } from '@/components/mailings/mail-log';
import { ActionButton } from '@/components/ui/action-button';
import { useMail } from '@/lib/features/mailings/hooks';
import { send } from '@/lib/platform/browser/request';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';
import type { AdminMail } from '@/lib/workflows/admin/mail';
import { AdminLayout } from './admin-layout';
import { MailServer } from './mail-server';

interface Props {
  viewer: Viewer;
  ownAddress: string;
  first: AdminMail;
}

export function MailScreen({ viewer, ownAddress, first }: Props) {
  const t = useMessages('adminMail');
  const list = useMail('/api/admin/mail', first);
  const { server, counts } = list.latest;
  const retry = () => send('POST', '/api/admin/mail/retry').then(list.refresh);
  return (
    <AdminLayout viewer={viewer}>
      <MailWarning viewer={viewer} />
      {server && <MailServer server={server} ownAddress={ownAddress} onTested={list.refresh} />}
      <MailLog
        list={list}
        lead={t('logLead')}
        action={
          counts.failed + counts.waiting > 0 && (
            <ActionButton action={retry}>{t('retry')}</ActionButton>
          )
        }
      />
    </AdminLayout>
  );
}

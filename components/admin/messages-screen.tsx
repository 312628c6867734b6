import { buttonClass, ButtonLink } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { EmptyState } from '@/components/ui/empty-state';
import { NextPage } from '@/components/ui/next-page';
import { RowItem, Rows } from '@/components/ui/rows';
import { Section } from '@/components/ui/structure';
import { eventPath } from '@/lib/features/events/paths';
import type { AdminMessages } from '@/lib/workflows/admin/queries';
import { useReload } from '@/lib/platform/browser/use-reload';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { AdminLayout } from './admin-layout';

export function MessagesScreen({ viewer, inbox, nextCursor }: AdminMessages & { viewer: Viewer }) {
  const t = useMessages('admin');
  const reload = useReload();
  return (
    <AdminLayout viewer={viewer}>
      {inbox.length === 0 ? (
        <EmptyState icon="mail" title={t('noMessages')} text={t('noMessagesText')} />
      ) : (
        <Section card>
          <Rows label={t('messages')}>
            {inbox.map(({ id, name, email, message, reportedEvent, received }) => (
              <RowItem key={id} title={name} body={message} lines={[`${email} · ${received}`]}>
                {reportedEvent && (
                  <ButtonLink href={eventPath(reportedEvent)} small>
                    {t('openReported')}
                  </ButtonLink>
                )}
                <a
                  className={buttonClass({ small: true })}
                  href={`mailto:${encodeURIComponent(email).replace('%40', '@')}`}
                >
                  {t('answer')}
                </a>
                <Confirm
                  action={`/api/admin/messages/${id}`}
                  method="DELETE"
                  label={t('delete')}
                  warning={t('deleteWarning')}
                  confirmLabel={t('deleteConfirm')}
                  onDone={reload}
                />
              </RowItem>
            ))}
          </Rows>
          <NextPage cursor={nextCursor} />
        </Section>
      )}
    </AdminLayout>
  );
}

import { MailWarning } from '@/components/dashboard/mail-warning';
import { InviteForm } from '@/components/teams/invite-form';
import { buttonClass } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { Input } from '@/components/ui/fields';
import { SettingsForm } from '@/components/ui/settings-form';
import { Section } from '@/components/ui/structure';
import { useReload } from '@/lib/platform/browser/use-reload';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { AdminLayout } from './admin-layout';

export function SiteScreen({
  viewer,
  siteName,
  hasDemo,
}: {
  viewer: Viewer;
  siteName: string;
  hasDemo: boolean;
}) {
  const t = useMessages('admin');
  const locale = useLocale();
  const reload = useReload();
  return (
    <AdminLayout viewer={viewer}>
      <MailWarning viewer={viewer} />
      <Section card>
        <SettingsForm
          action="/api/site"
          method="PATCH"
          submitLabel={t('saveName')}
          doneText={t('nameSaved')}
        >
          <Input
            name="name"
            label={t('siteName')}
            hint={t('siteNameHint')}
            defaultValue={siteName}
            required
          />
        </SettingsForm>
      </Section>
      <Section card title={t('invite')} lead={t('inviteLead')}>
        <InviteForm action="/api/admin/invitations" />
      </Section>
      <Section
        card
        title={t('subscribers')}
        lead={t('subscribersLead')}
        action={
          <a
            className={buttonClass({ small: true })}
            href={`/api/admin/subscribers?locale=${locale}`}
          >
            {t('export')}
          </a>
        }
      />
      {hasDemo && (
        <Section card title={t('demo')}>
          <Confirm
            action="/api/admin/demo"
            method="DELETE"
            label={t('removeDemo')}
            warning={t('removeDemoWarning')}
            confirmLabel={t('removeDemoConfirm')}
            onSubmit={({ request }) => request().then(reload)}
          />
        </Section>
      )}
    </AdminLayout>
  );
}

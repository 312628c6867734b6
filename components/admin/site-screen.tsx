import { SiteSettings } from '@/components/site/site-settings';
import { MailWarning } from '@/components/dashboard/mail-warning';
import { buttonClass } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { Disclosure } from '@/components/ui/disclosure';
import { Row, Section } from '@/components/ui/structure';
import { useReload } from '@/lib/platform/browser/use-reload';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';
import type { SiteSettings as Settings } from '@/lib/screens/site/settings-page';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { AdminLayout } from './admin-layout';

export function SiteScreen({ viewer, ...settings }: Settings & { viewer: Viewer }) {
  const t = useMessages('admin');
  const locale = useLocale();
  const reload = useReload();
  return (
    <AdminLayout viewer={viewer}>
      {!settings.site.showChecklist && <MailWarning viewer={viewer} />}
      <SiteSettings {...settings}>
        <Disclosure title={t('subscribers')} hint={t('subscribersLead')}>
          <Row>
            <a
              className={buttonClass({ small: true })}
              href={`/api/admin/subscribers?locale=${locale}`}
            >
              {t('export')}
            </a>
          </Row>
        </Disclosure>
      </SiteSettings>
      {settings.hasDemo && (
        <Section card id="demo" title={t('demo')}>
          <Confirm
            action="/api/admin/demo"
            method="DELETE"
            label={t('removeDemo')}
            warning={t('removeDemoWarning')}
            confirmLabel={t('removeDemoConfirm')}
            onDone={reload}
          />
        </Section>
      )}
    </AdminLayout>
  );
}

import type { ComponentProps } from 'react';
import { SettingsForm } from '@/components/ui/settings-form';
import { useMessages } from '@/lib/platform/i18n/hooks';

/** Changes some of the site's settings. */
export function SiteForm(props: Pick<ComponentProps<typeof SettingsForm>, 'toBody' | 'children'>) {
  const t = useMessages('siteSettings');
  return <SettingsForm action="/api/site" method="PATCH" doneText={t('saved')} {...props} />;
}

import { FormPage } from '@/components/layout/form-page';
import { ButtonLink } from '@/components/ui/button';
import { useMessages } from '@/lib/platform/i18n/hooks';

export function ExpiredLink() {
  const t = useMessages('account');
  return (
    <FormPage title={t('expired')} lead={t('expiredLead')} noindex>
      <ButtonLink href="/dashboard">{t('toDashboard')}</ButtonLink>
    </FormPage>
  );
}

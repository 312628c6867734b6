import { FormPage } from '@/components/layout/form-page';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { ContactForm } from './contact-form';

export function ReportScreen({ slug, title }: { slug: string; title: string }) {
  const t = useMessages('contact');
  return (
    <FormPage title={t('reportTitle')} lead={t('reportLead', { title })} noindex>
      <ContactForm event={slug} />
    </FormPage>
  );
}

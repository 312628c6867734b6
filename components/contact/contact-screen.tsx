import { FormPage } from '@/components/layout/form-page';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { ContactForm } from './contact-form';

export function ContactScreen() {
  const t = useMessages('contact');
  return (
    <FormPage title={t('title')} lead={t('lead')}>
      <ContactForm />
    </FormPage>
  );
}

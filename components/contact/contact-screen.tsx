import { PageHead } from '@/components/layout/page-head';
import { Column, PageHeading } from '@/components/ui/structure';
import { useMessages } from '@/lib/i18n/hooks';
import { ContactForm } from './contact-form';

export function ContactScreen() {
  const t = useMessages('contact');
  return (
    <Column width="narrow">
      <PageHead title={t('title')} description={t('lead')} />
      <PageHeading title={t('title')} lead={t('lead')} />
      <ContactForm />
    </Column>
  );
}

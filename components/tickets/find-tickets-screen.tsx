import { FormPage } from '@/components/layout/form-page';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { FindTicketsForm } from './find-tickets-form';

export function FindTicketsScreen() {
  const t = useMessages('findTickets');
  return (
    <FormPage title={t('title')} lead={t('lead')}>
      <FindTicketsForm />
    </FormPage>
  );
}

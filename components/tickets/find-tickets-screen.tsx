import { lazy, Suspense } from 'react';
import { FormPage } from '@/components/layout/form-page';
import { Section } from '@/components/ui/structure';
import { useMemoryJson } from '@/lib/platform/browser/remembered';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { FindTicketsForm } from './find-tickets-form';

const MyTickets = lazy(async () => ({ default: (await import('./my-tickets')).MyTickets }));

export function FindTicketsScreen() {
  const t = useMessages('findTickets');
  const remembers = useMemoryJson() !== null;
  return (
    <FormPage title={t(remembers ? 'mine' : 'title')} lead={t(remembers ? 'mineLead' : 'lead')}>
      {remembers && (
        <Suspense>
          <MyTickets />
        </Suspense>
      )}
      <Section title={remembers ? t('missing') : undefined} lead={t('lead')}>
        <FindTicketsForm />
      </Section>
    </FormPage>
  );
}

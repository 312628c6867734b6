import { FormPage } from '@/components/layout/form-page';
import { ButtonLink } from '@/components/ui/button';
import { Disclosure } from '@/components/ui/disclosure';
import { Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { FeedbackPage } from '@/lib/screens/tickets/feedback-page';
import { FeedbackForm } from './feedback-form';
import { Opinion } from './opinion';

export function FeedbackScreen({ token, title, given, obstacle }: FeedbackPage) {
  const t = useMessages('feedback');
  const form = <FeedbackForm token={token} given={given} />;
  if (!given) {
    return (
      <FormPage title={t('title', { event: title })} lead={obstacle ?? t('lead')} noindex>
        {!obstacle && <Section card>{form}</Section>}
      </FormPage>
    );
  }
  return (
    <FormPage title={t('thanksTitle')} lead={t('thanksText', { event: title })} noindex>
      <div role="status">
        <Section card>
          <Opinion {...given} />
        </Section>
      </div>
      {!obstacle && (
        // A new key folds it again once a change has been sent.
        <Disclosure key={JSON.stringify(given)} title={t('change')}>
          {form}
        </Disclosure>
      )}
      <ButtonLink href="/events">{t('browse')}</ButtonLink>
    </FormPage>
  );
}

import { useState } from 'react';
import { Form, Submit, type Refused } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { EmailField } from '@/components/ui/person-fields';
import { Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';

export function NewsletterForm({ refused }: { refused?: Refused }) {
  const t = useMessages('newsletter');
  const [done, setDone] = useState(false);
  return (
    <Section card id="newsletter" title={t('title')} lead={t('lead')}>
      {done ? (
        <Notice tone="good" role="status">
          {t('done')}
        </Notice>
      ) : (
        <Form
          isPublic
          action="/api/newsletter"
          refused={refused}
          onSubmit={({ request }) => request().then(() => setDone(true))}
        >
          <EmailField />
          <Submit>{t('subscribe')}</Submit>
        </Form>
      )}
    </Section>
  );
}

import { Submit, type Refused } from '@/components/ui/form';
import { OptInForm } from '@/components/ui/opt-in-form';
import { EmailField } from '@/components/ui/person-fields';
import { Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';

export function NewsletterForm({ refused }: { refused?: Refused }) {
  const t = useMessages('newsletter');
  return (
    <Section card id="newsletter" title={t('title')} lead={t('lead')}>
      <OptInForm action="/api/newsletter" done={t('done')} refused={refused}>
        <EmailField />
        <Submit>{t('subscribe')}</Submit>
      </OptInForm>
    </Section>
  );
}

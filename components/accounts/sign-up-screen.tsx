import { FormPage } from '@/components/layout/form-page';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { Note, Section } from '@/components/ui/structure';
import { useDestination } from '@/lib/features/accounts/hooks';
import { withQuery } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { SignUpForm } from './sign-up-form';

export function SignUpScreen({ signUpIsOpen }: { signUpIsOpen: boolean }) {
  const t = useMessages('account');
  const next = useDestination();
  return (
    <FormPage title={t('signUp')} lead={t('signUpLead')}>
      <Section card>
        {signUpIsOpen ? <SignUpForm /> : <Notice>{t('byInvitation')}</Notice>}
        <Note>
          {t('haveAccount')} <Link href={withQuery('/signin', { next })}>{t('signIn')}</Link>
        </Note>
      </Section>
    </FormPage>
  );
}

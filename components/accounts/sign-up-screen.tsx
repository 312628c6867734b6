import { PageHead } from '@/components/layout/page-head';
import { Form, Submit } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { EmailField, NameField } from '@/components/ui/person-fields';
import { Column, Note, PageHeading, Section } from '@/components/ui/structure';
import { useDestination, useSignIn } from '@/lib/accounts/hooks';
import { withQuery } from '@/lib/events/paths';
import { useMessages } from '@/lib/i18n/hooks';
import { NeedsJavaScript } from './needs-javascript';
import { NewPasswordField } from './new-password-field';

export function SignUpScreen({ signUpIsOpen }: { signUpIsOpen: boolean }) {
  const t = useMessages('account');
  const signIn = useSignIn();
  const next = useDestination();
  return (
    <Column width="narrow">
      <PageHead title={t('signUp')} description={t('signUpLead')} />
      <PageHeading title={t('signUp')} lead={t('signUpLead')} />
      <NeedsJavaScript />
      <Section card>
        {signUpIsOpen ? (
          <Form
            isPublic
            action="/api/accounts"
            onSubmit={({ fields, request }) => request().then(() => signIn(fields))}
          >
            <NameField hint={t('nameHint')} />
            <EmailField hint={t('emailHint')} />
            <NewPasswordField name="password" label={t('password')} />
            <Submit>{t('createAccount')}</Submit>
          </Form>
        ) : (
          <Notice>{t('byInvitation')}</Notice>
        )}
        <Note>
          {t('haveAccount')} <Link href={withQuery('/signin', { next })}>{t('signIn')}</Link>
        </Note>
      </Section>
    </Column>
  );
}

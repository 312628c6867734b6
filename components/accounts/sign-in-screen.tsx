import { PageHead } from '@/components/layout/page-head';
import { Input } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { EmailField } from '@/components/ui/person-fields';
import { Column, Note, PageHeading, Section } from '@/components/ui/structure';
import { useDestination, useSignIn } from '@/lib/accounts/hooks';
import { withQuery } from '@/lib/events/paths';
import { useMessages } from '@/lib/i18n/hooks';
import { NeedsJavaScript } from './needs-javascript';

export function SignInScreen({ signUpIsOpen }: { signUpIsOpen: boolean }) {
  const t = useMessages('account');
  const signIn = useSignIn();
  const next = useDestination();
  return (
    <Column width="narrow">
      <PageHead title={t('signIn')} description={t('signInLead')} />
      <PageHeading title={t('signIn')} lead={t('signInLead')} />
      <NeedsJavaScript />
      <Section card>
        <Form action="/api/auth/callback/credentials" onSubmit={({ fields }) => signIn(fields)}>
          <EmailField />
          <Input
            name="password"
            type="password"
            label={t('password')}
            autoComplete="current-password"
            required
          />
          <Submit>{t('signIn')}</Submit>
        </Form>
        {signUpIsOpen && (
          <Note>
            {t('noAccount')} <Link href={withQuery('/signup', { next })}>{t('signUp')}</Link>
          </Note>
        )}
      </Section>
    </Column>
  );
}

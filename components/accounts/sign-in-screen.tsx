import { signIn as signInWith } from 'next-auth/react';
import { useRouter } from 'next/router';
import { FormPage } from '@/components/layout/form-page';
import { Button } from '@/components/ui/button';
import { Input } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { Failure, Success } from '@/components/ui/notice';
import { EmailField } from '@/components/ui/person-fields';
import { Note, Section } from '@/components/ui/structure';
import { useDestination, useSignIn, useSignInProblem } from '@/lib/features/accounts/hooks';
import { withQuery } from '@/lib/features/events/paths';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { localPath } from '@/lib/platform/i18n/locales';
import { NeedsJavaScript } from './needs-javascript';

export function SignInScreen({
  signUpIsOpen,
  offersGithub,
  singleSignOn,
}: Record<'signUpIsOpen' | 'offersGithub', boolean> & { singleSignOn: string | null }) {
  const t = useMessages('account');
  const { error, reset } = useRouter().query;
  const describe = useSignInProblem();
  const signIn = useSignIn();
  const next = useDestination();
  const callbackUrl = localPath(useLocale(), next);

  return (
    <FormPage title={t('signIn')} lead={t('signInLead')}>
      <NeedsJavaScript />
      {error && <Failure>{describe(String(error))}</Failure>}
      {reset && <Success>{t('resetDone')}</Success>}
      <Section card>
        <Form action="/api/auth/callback/credentials" onSubmit={({ fields }) => signIn(fields)}>
          <EmailField />
          <Input
            name="password"
            type="password"
            label={t('password')}
            hint={<Link href="/reset">{t('forgot')}</Link>}
            autoComplete="current-password"
            required
          />
          <Submit>{t('signIn')}</Submit>
        </Form>
        {singleSignOn && (
          <Button onClick={() => signInWith('oidc', { callbackUrl })}>
            {t('oidc', { name: singleSignOn })}
          </Button>
        )}
        {offersGithub && (
          <Button onClick={() => signInWith('github', { callbackUrl })}>{t('github')}</Button>
        )}
        {signUpIsOpen && (
          <Note>
            {t('noAccount')} <Link href={withQuery('/signup', { next })}>{t('signUp')}</Link>
          </Note>
        )}
      </Section>
    </FormPage>
  );
}

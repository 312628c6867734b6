import { useRouter } from 'next/router';
import { FormPage } from '@/components/layout/form-page';
import { Form, Submit } from '@/components/ui/form';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { ButtonLink } from '@/components/ui/button';
import { Link } from '@/components/ui/link';
import { Note } from '@/components/ui/structure';
import { ExpiredLink } from './expired-link';

interface Props {
  token: string;
  isValid: boolean;
  /** Whether the visitor is signed in to the account that the link belongs to. */
  isSignedIn: boolean;
}

export function VerifyScreen({ token, isValid, isSignedIn }: Props) {
  const t = useMessages('account');
  const router = useRouter();
  if (!isValid) return <ExpiredLink />;
  if (!isSignedIn) {
    return (
      <FormPage title={t('verify')} lead={t('verifySignInLead')} noindex>
        <ButtonLink href={`/signin?next=/verify/${token}`} variant="primary">
          {t('verifySignIn')}
        </ButtonLink>
        <Note>
          {t('verifyNotYours')} <Link href="/reset">{t('reset')}</Link>
        </Note>
      </FormPage>
    );
  }
  return (
    <FormPage title={t('verify')} lead={t('verifyLead')} noindex>
      <Form
        action={`/api/verifications/${token}`}
        onDone={() => router.replace('/notices/verified')}
      >
        <Submit>{t('verifyAction')}</Submit>
      </Form>
    </FormPage>
  );
}

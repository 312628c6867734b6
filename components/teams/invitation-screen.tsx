import { useRouter } from 'next/router';
import { ExpiredLink } from '@/components/accounts/expired-link';
import { SignUpForm } from '@/components/accounts/sign-up-form';
import { FormPage } from '@/components/layout/form-page';
import { Form, Submit } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { Note, Section } from '@/components/ui/structure';
import { withQuery } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Invitation } from '@/lib/features/teams/invitations';

interface Props {
  token: string;
  invitation: Invitation | null;
  /** The name of whoever is signed in. */
  signedInAs: string | null;
}

export function InvitationScreen({ token, invitation, signedInAs }: Props) {
  const t = useMessages('account');
  const router = useRouter();
  if (!invitation) return <ExpiredLink />;
  // A new administrator begins at the checklist.
  const next = invitation.kind === 'administrator' ? '/dashboard/admin' : '/dashboard';

  return (
    <FormPage title={t('invitation')} lead={t(`${invitation.kind}Invitation`, invitation)} noindex>
      {signedInAs ? (
        <Form action={`/api/invitations/${token}`} onDone={() => router.push(next)}>
          <Submit>{t('acceptAs', { name: signedInAs })}</Submit>
        </Form>
      ) : (
        <Section card>
          <SignUpForm invitation={token} next={next} />
          <Note>
            {t('haveAccount')}{' '}
            <Link href={withQuery('/signin', { next: `/invitations/${token}` })}>
              {t('signIn')}
            </Link>
          </Note>
        </Section>
      )}
    </FormPage>
  );
}

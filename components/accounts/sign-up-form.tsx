import { Form, Submit } from '@/components/ui/form';
import { EmailField, NameField } from '@/components/ui/person-fields';
import { useSignIn } from '@/lib/features/accounts/hooks';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { NeedsJavaScript } from './needs-javascript';
import { NewPasswordField } from './new-password-field';

export function SignUpForm({ invitation, next }: { invitation?: string; next?: string }) {
  const t = useMessages('account');
  const signIn = useSignIn(next);
  return (
    <Form
      isPublic
      action="/api/accounts"
      onSubmit={({ fields, request }) => request().then(() => signIn(fields))}
    >
      <NeedsJavaScript />
      {invitation && <input type="hidden" name="invitation" value={invitation} />}
      <NameField hint={t('nameHint')} />
      <EmailField hint={t('emailHint')} />
      <NewPasswordField name="password" label={t('password')} />
      <Submit>{t('createAccount')}</Submit>
    </Form>
  );
}

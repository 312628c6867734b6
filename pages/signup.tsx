import type { GetServerSidePropsContext } from 'next';
import { SignUpScreen } from '@/components/accounts/sign-up-screen';
import { personalProps } from '@/lib/platform/http/personal-props';
import { signupMode } from '@/lib/platform/site/store';

// SSR: it depends on settings that are read at run time.
export function getServerSideProps(context: GetServerSidePropsContext) {
  return personalProps(context, {
    messages: ['account', 'form'],
    load: async () => ({ signUpIsOpen: signupMode() !== 'invite' }),
  });
}

export default SignUpScreen;

import { signIn } from 'next-auth/react';
import { useRouter } from 'next/router';
import { RequestError } from '@/lib/browser/request';
import { useMessages } from '@/lib/i18n/hooks';

/** Where the user was going. Only a dashboard path is accepted, so a link cannot send them away. */
export function useDestination(): string {
  const { next } = useRouter().query;
  return typeof next === 'string' && /^\/dashboard([/?]|$)/.test(next) ? next : '/dashboard';
}

export function useSignIn() {
  const t = useMessages('account');
  const router = useRouter();
  const destination = useDestination();

  return async ({ email, password }: Record<string, string>) => {
    const result = await signIn('credentials', { email, password, redirect: false });
    if (result?.ok && !result.error) return router.push(destination);
    const code = result?.error ?? 'unavailable';
    const known = (
      { CredentialsSignin: 'wrongCredentials', rate_limited: 'tooManyTries' } as const
    )[code as 'rate_limited'];
    throw new RequestError({ code, message: t(known ?? 'unavailable') });
  };
}

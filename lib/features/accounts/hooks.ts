import { signIn } from 'next-auth/react';
import { useRouter } from 'next/router';
import { RequestError } from '@/lib/platform/browser/request';
import { useMessages } from '@/lib/platform/i18n/hooks';

/** Where the user was going. Only our own paths are accepted, so a link cannot send them away. */
export function useDestination(): string {
  const { next } = useRouter().query;
  return typeof next === 'string' && /^\/(dashboard|invitations|verify)([/?]|$)/.test(next)
    ? next
    : '/dashboard';
}

const problems = {
  CredentialsSignin: 'wrongCredentials',
  rate_limited: 'tooManyTries',
  suspended: 'suspended',
  byInvitation: 'byInvitation',
  githubUnverified: 'githubUnverified',
  githubTaken: 'githubTaken',
  oidcUnverified: 'oidcUnverified',
  oidcTaken: 'oidcTaken',
  accountUnverified: 'accountUnverified',
} as const;

/** Puts the code of a failed sign-in into words. */
export function useSignInProblem() {
  const t = useMessages('account');
  return (code: string) =>
    t(Object.entries(problems).find(([known]) => known === code)?.[1] ?? 'unavailable');
}

/** Leads on to `path`, or else to where the visitor was going. */
export function useSignIn(path?: string) {
  const describe = useSignInProblem();
  const router = useRouter();
  const destination = useDestination();

  return async ({ email, password }: Record<string, string>) => {
    const result = await signIn('credentials', { email, password, redirect: false });
    if (result?.ok && !result.error) return router.push(path ?? destination);
    const code = result?.error ?? 'unavailable';
    throw new RequestError({ code, message: describe(code) });
  };
}

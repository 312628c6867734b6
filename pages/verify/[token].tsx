import type { GetServerSidePropsContext } from 'next';
import { VerifyScreen } from '@/components/accounts/verify-screen';
import { findLink } from '@/lib/features/accounts/links';
import { personalProps } from '@/lib/platform/http/personal-props';
import { currentAccount } from '@/lib/features/accounts/session';

export function getServerSideProps(context: GetServerSidePropsContext) {
  const token = String(context.params?.token);
  return personalProps(context, {
    messages: ['account', 'form'],
    async load() {
      const link = await findLink(token, 'verify', 'address');
      const account = await currentAccount(context.req);
      return { token, isValid: link !== null, isSignedIn: link?.accountId === account?._id };
    },
  });
}

export default VerifyScreen;

import type { GetServerSidePropsContext } from 'next';
import { ResetScreen } from '@/components/accounts/reset-screen';
import { findLink } from '@/lib/features/accounts/links';
import { personalProps } from '@/lib/platform/http/personal-props';

export function getServerSideProps(context: GetServerSidePropsContext) {
  const token = String(context.params?.token);
  return personalProps(context, {
    messages: ['account', 'form'],
    load: async () => ({ token, isValid: (await findLink(token, 'reset')) !== null }),
  });
}

export default ResetScreen;

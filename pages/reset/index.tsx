import type { GetServerSidePropsContext } from 'next';
import { AskForResetScreen } from '@/components/accounts/ask-for-reset-screen';
import { settings } from '@/lib/platform/config/settings';
import { personalProps } from '@/lib/platform/http/personal-props';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return personalProps(context, {
    messages: ['account', 'form'],
    load: async () => ({ mailIsDelivered: Boolean(settings().smtpUrl) }),
  });
}

export default AskForResetScreen;

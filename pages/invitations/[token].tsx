import type { GetServerSidePropsContext } from 'next';
import { InvitationScreen } from '@/components/teams/invitation-screen';
import { currentAccount } from '@/lib/features/accounts/session';
import { personalProps } from '@/lib/platform/http/personal-props';
import { readInvitation } from '@/lib/features/teams/invitations';

export function getServerSideProps(context: GetServerSidePropsContext) {
  const token = String(context.params?.token);
  return personalProps(context, {
    messages: ['account', 'form'],
    load: async () => ({
      token,
      invitation: await readInvitation(token),
      signedInAs: (await currentAccount(context.req))?.name ?? null,
    }),
  });
}

export default InvitationScreen;

import type { GetServerSidePropsContext } from 'next';
import { FollowingScreen } from '@/components/followers/following-screen';
import { personalProps } from '@/lib/platform/http/personal-props';
import { loadFollowingPage } from '@/lib/screens/organisers/following-page';

// SSR: personal. Opening it changes nothing, because mail scanners do so too.
export function getServerSideProps(context: GetServerSidePropsContext) {
  return personalProps(context, {
    messages: ['following', 'form'],
    load: () => loadFollowingPage(String(context.params?.token)),
  });
}

export default FollowingScreen;

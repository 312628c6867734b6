import type { GetServerSidePropsContext } from 'next';
import { RsvpScreen } from '@/components/guest-list/rsvp-screen';
import { personalProps } from '@/lib/platform/http/personal-props';
import { loadRsvpPage } from '@/lib/screens/guest-list/rsvp-page';

// SSR: personal.
export function getServerSideProps(context: GetServerSidePropsContext) {
  return personalProps(context, {
    messages: ['rsvp', 'event', 'form', 'registration'],
    load: (locale) => loadRsvpPage(String(context.params?.token), locale),
  });
}

export default RsvpScreen;

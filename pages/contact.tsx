import type { GetStaticPropsContext } from 'next';
import { ContactScreen } from '@/components/contact/contact-screen';
import { liveProps } from '@/lib/platform/page-cache/live-props';

// ISR: only the running site knows its name and colours.
export function getStaticProps(context: GetStaticPropsContext) {
  return liveProps(context, { messages: ['form', 'contact'], tags: [], load: async () => ({}) });
}

export default ContactScreen;

import type { GetStaticPropsContext } from 'next';
import { GuidesScreen } from '@/components/guides/guides-screen';
import { listGuides } from '@/lib/features/guides/queries';
import { toLocale } from '@/lib/platform/i18n/locales';
import { messagesFor } from '@/lib/platform/i18n/messages';

// SSG: guides change only with a release.
export function getStaticProps(context: GetStaticPropsContext) {
  const locale = toLocale(context.locale);
  return { props: { guides: listGuides(locale), messages: messagesFor(locale, ['guides']) } };
}

export default GuidesScreen;

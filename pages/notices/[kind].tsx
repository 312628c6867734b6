import type { GetStaticPaths, GetStaticPropsContext } from 'next';
import { NoticeScreen } from '@/components/outcomes/notice-screen';
import { locales, toLocale } from '@/lib/i18n/locales';
import { messagesFor } from '@/lib/i18n/messages';
import { noticeKinds, readNotice } from '@/lib/outcomes/notices';

// SSG: where a form leads once it has been accepted.
export const getStaticPaths: GetStaticPaths = () => ({
  paths: locales.flatMap((locale) => noticeKinds.map((kind) => ({ locale, params: { kind } }))),
  fallback: false,
});

export function getStaticProps(context: GetStaticPropsContext) {
  const locale = toLocale(context.locale);
  return {
    props: {
      ...readNotice(String(context.params?.kind), locale),
      messages: messagesFor(locale, []),
    },
  };
}

export default NoticeScreen;

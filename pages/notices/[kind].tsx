import type { GetStaticPaths, GetStaticPropsContext } from 'next';
import { NoticeScreen } from '@/components/outcomes/notice-screen';
import { locales } from '@/lib/platform/i18n/locales';
import { noticeKinds, readNotice } from '@/lib/screens/outcomes/notices';
import { liveProps } from '@/lib/platform/page-cache/live-props';

// ISR: where a form leads once it has been accepted. Its words depend on whether the
// site delivers mail, which the build cannot know.
export const getStaticPaths: GetStaticPaths = () => ({
  paths: locales.flatMap((locale) => noticeKinds.map((kind) => ({ locale, params: { kind } }))),
  fallback: false,
});

export function getStaticProps(context: GetStaticPropsContext) {
  return liveProps(context, {
    messages: [],
    tags: [],
    load: async (locale) => readNotice(String(context.params?.kind), locale),
  });
}

export default NoticeScreen;

import type { GetServerSidePropsContext, GetServerSidePropsResult } from 'next';
import { localPath, toLocale, type Locale } from '@/lib/platform/i18n/locales';
import type { Namespace } from '@/lib/platform/i18n/messages';
import { pageBasics, type PageBasics } from './page-basics';
import { isClientError } from './refusal';

interface PersonalPage<Props> {
  messages: Namespace[];
  /** Null answers 404. It may throw the same refusals as an API route. */
  load(locale: Locale): Promise<Props | null>;
}

/** The result of `getServerSideProps` for a page that no cache may keep. */
export async function personalProps<Props extends object>(
  context: GetServerSidePropsContext,
  { messages, load }: PersonalPage<Props>,
): Promise<GetServerSidePropsResult<Props & PageBasics>> {
  const locale = toLocale(context.locale);
  context.res.setHeader('Cache-Control', 'private, no-store');
  try {
    const data = await load(locale);
    return data ? { props: { ...data, ...pageBasics(locale, messages) } } : { notFound: true };
  } catch (error) {
    if (!isClientError(error)) throw error;
    if (error.status !== 401) return { notFound: true };
    const signIn = `/signin?next=${encodeURIComponent(context.resolvedUrl)}`;
    return { redirect: { destination: localPath(locale, signIn), permanent: false } };
  }
}

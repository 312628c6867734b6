import { translate } from '@/lib/platform/i18n/format';
import type { Locale } from '@/lib/platform/i18n/locales';
import { catalogues, translator, type Messages } from '@/lib/platform/i18n/messages';
import { siteMessages } from '@/lib/platform/i18n/site-messages';

type Kind = keyof Messages['notices'] extends infer Key
  ? Key extends `${infer Name}.title`
    ? Name
    : never
  : never;

/** The pages under /notices: one for each `.title` in the catalogue. */
export const noticeKinds = Object.keys(catalogues.en.notices).flatMap(
  (key) => key.match(/.*(?=\.title$)/) ?? [],
);

export function readNotice(kind: string, locale: Locale) {
  const { notices = catalogues[locale].notices } = siteMessages(locale, ['notices']);
  const t = translate(locale, notices);
  const title = `${kind as Kind}.title` as const;
  return {
    title: t(title),
    text: t(`${kind as Kind}.text`),
    /** False where it says that the mail that was asked for will not come. */
    isDone: t(title) === translator(locale, 'notices')(title),
  };
}

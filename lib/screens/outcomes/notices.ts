import { notices } from '@/data/messages/notices';
import type { Locale } from '@/lib/platform/i18n/locales';
import { siteMessages } from '@/lib/platform/i18n/site-messages';

type Kind = keyof typeof notices.en extends infer Key
  ? Key extends `${infer Name}.title`
    ? Name
    : never
  : never;

/** The pages under /notices: one for each `.title` in the catalogue. */
export const noticeKinds = Object.keys(notices.en).flatMap(
  (key) => key.match(/.*(?=\.title$)/) ?? [],
);

export function readNotice(kind: string, locale: Locale) {
  const texts = siteMessages(locale, ['notices']).notices ?? notices[locale];
  const title = `${kind as Kind}.title` as const;
  return {
    title: texts[title],
    text: texts[`${kind as Kind}.text`],
    /** False where it says that the mail that was asked for will not come. */
    isDone: texts[title] === notices[locale][title],
  };
}

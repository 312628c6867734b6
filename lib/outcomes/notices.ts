import { notices } from '@/data/messages/notices';
import type { Locale } from '@/lib/i18n/locales';
import { translator } from '@/lib/i18n/messages';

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
  const t = translator(locale, 'notices');
  return { title: t(`${kind as Kind}.title`), text: t(`${kind as Kind}.text`) };
}

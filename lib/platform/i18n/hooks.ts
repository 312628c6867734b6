import { createContext, useContext } from 'react';
import { translate, type Translate } from '@/lib/platform/i18n/format';
import type { Locale } from '@/lib/platform/i18n/locales';
import type { Messages, Namespace } from '@/lib/platform/i18n/messages';

export const LanguageContext = createContext<{ locale: Locale; messages: Partial<Messages> }>({
  locale: 'en',
  messages: {},
});

export function useLocale(): Locale {
  return useContext(LanguageContext).locale;
}

export function useMessages<N extends Namespace>(namespace: N): Translate<Messages[N]> {
  const { locale, messages } = useContext(LanguageContext);
  const texts = messages[namespace];
  if (!texts) throw new Error(`This page does not load the "${namespace}" messages`);
  return translate(locale, texts as Messages[N]);
}

import { useContext } from 'react';
import { Input } from '@/components/ui/fields';
import { Fold } from '@/components/ui/fold';
import { FormContext } from '@/components/ui/form';
import { Pair } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { languageName, locales, type Locale } from '@/lib/platform/i18n/locales';
import { useIdentity } from '@/lib/platform/site/hooks';
import type { Wording } from '@/lib/platform/site/schema';
import styles from './site.module.scss';

interface Props {
  name: string;
  label: string;
  hint?: string;
  value: Wording | null;
}

/** One text, with a field for each language that is offered or that it has been written in. */
export function WordingFields({ name, label, hint, value }: Props) {
  const t = useMessages('siteSettings');
  const site = useIdentity();
  // Such as "required", which is about the text and not about one of its languages.
  const problem = useContext(FormContext).error?.fields?.[name];
  // One text for all languages is the same as one in the default language only.
  const texts = typeof value === 'string' ? { [site.defaultLocale]: value } : (value ?? {});
  const others = locales.filter(
    (locale) => locale !== site.defaultLocale && (site.locales.includes(locale) || texts[locale]),
  );
  const field = (locale: Locale) => ({
    name: `${name}.${locale}`,
    label: others.length > 0 ? `${label} · ${languageName(locale)}` : label,
    defaultValue: texts[locale],
    lang: locale,
    ...(problem && { 'aria-invalid': true }),
  });

  return (
    <div className={styles.wording}>
      <Input key={site.defaultLocale} {...field(site.defaultLocale)} hint={problem ?? hint} />
      {others.length > 0 && (
        <Fold label={t('otherLanguages')} startsOpen={others.some((locale) => texts[locale])}>
          <Pair>
            {others.map((locale) => (
              <Input key={locale} {...field(locale)} />
            ))}
          </Pair>
        </Fold>
      )}
    </div>
  );
}

/** What was typed into the `WordingFields` of that name, or null if nothing was. */
export function typedWording(fields: Record<string, string>, name: string) {
  const typed = locales
    .map((locale): [Locale, string?] => [locale, fields[`${name}.${locale}`]?.trim()])
    .filter(([, text]) => text);
  return typed.length > 0 ? Object.fromEntries(typed) : null;
}

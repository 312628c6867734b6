import { useContext } from 'react';
import { Input } from '@/components/ui/fields';
import { FormContext } from '@/components/ui/form';
import { Pair } from '@/components/ui/structure';
import { languageName, locales, type Locale } from '@/lib/platform/i18n/locales';
import { useIdentity } from '@/lib/platform/site/hooks';
import type { Wording } from '@/lib/platform/site/schema';

interface Props {
  name: string;
  label: string;
  hint?: string;
  value: Wording | null;
}

/** One text, with a field for each language that is offered or that it has been written in. */
export function WordingFields({ name, label, hint, value }: Props) {
  const site = useIdentity();
  // Such as "required", which is about the text and not about one of its languages.
  const problem = useContext(FormContext).error?.fields?.[name];
  // One text for all languages is the same as one in the default language only.
  const texts = typeof value === 'string' ? { [site.defaultLocale]: value } : (value ?? {});
  const shown = [...new Set([site.defaultLocale, ...locales])].filter(
    (locale) => site.locales.includes(locale) || texts[locale],
  );
  return (
    <Pair>
      {shown.map((locale, n) => (
        <Input
          key={locale}
          name={`${name}.${locale}`}
          label={shown.length > 1 ? `${label} · ${languageName(locale)}` : label}
          hint={n === 0 && (problem ?? hint)}
          defaultValue={texts[locale]}
          lang={locale}
          {...(problem && { 'aria-invalid': true })}
        />
      ))}
    </Pair>
  );
}

/** What was typed into the `WordingFields` of that name, or null if nothing was. */
export function typedWording(fields: Record<string, string>, name: string) {
  const typed = locales
    .map((locale): [Locale, string?] => [locale, fields[`${name}.${locale}`]?.trim()])
    .filter(([, text]) => text);
  return typed.length > 0 ? Object.fromEntries(typed) : null;
}

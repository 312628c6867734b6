import { Disclosure } from '@/components/ui/disclosure';
import { Checkbox, Select } from '@/components/ui/fields';
import { SelectOptions, TimeZoneOptions } from '@/components/ui/select-options';
import { Note, Pair } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { languageName, locales } from '@/lib/platform/i18n/locales';
import type { SiteSettings } from '@/lib/screens/site/settings-page';
import { SiteForm } from './site-form';
import styles from './site.module.scss';

function toBody(fields: Record<string, string>) {
  return {
    defaultLocale: fields.defaultLocale,
    timeZone: fields.timeZone,
    locales: locales.filter((locale) => fields[`offer.${locale}`]),
  };
}

export function LanguageSettings({ site, timeZones }: SiteSettings) {
  const t = useMessages('siteSettings');
  return (
    <Disclosure title={t('languages')} hint={t('languagesHint')}>
      <SiteForm toBody={toBody}>
        <Pair>
          <Select
            name="defaultLocale"
            label={t('defaultLocale')}
            hint={t('defaultLocaleHint')}
            defaultValue={site.defaultLocale}
          >
            <SelectOptions values={locales} label={languageName} />
          </Select>
          <Select
            name="timeZone"
            label={t('timeZone')}
            hint={t('timeZoneHint')}
            defaultValue={site.timeZone ?? ''}
          >
            <option value="">{t('browserZone')}</option>
            <TimeZoneOptions zones={timeZones} chosen={site.timeZone} />
          </Select>
        </Pair>
        <fieldset className={styles.group}>
          <legend>{t('offered')}</legend>
          {locales.map((locale) => (
            <Checkbox
              key={locale}
              name={`offer.${locale}`}
              label={languageName(locale)}
              defaultChecked={site.locales.includes(locale)}
            />
          ))}
          <Note>{t('offeredHint')}</Note>
        </fieldset>
      </SiteForm>
    </Disclosure>
  );
}

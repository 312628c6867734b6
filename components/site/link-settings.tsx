import { useState } from 'react';
import { Button } from '@/components/ui/button';
import { Disclosure } from '@/components/ui/disclosure';
import { Checkbox, Input } from '@/components/ui/fields';
import { MAX_FOOTER_LINKS, MAX_NAVIGATION_LINKS } from '@/lib/features/site/limits';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Site } from '@/lib/platform/site/schema';
import type { SiteSettings } from '@/lib/screens/site/settings-page';
import { SiteForm } from './site-form';
import styles from './site.module.scss';
import { typedWording, WordingFields } from './wording-fields';

type List = 'navigationLinks' | 'footerLinks';

function LinkFields({ list, links, max }: { list: List; links: Site[List]; max: number }) {
  const t = useMessages('siteSettings');
  // The fields hold what is typed, so a row needs a key that outlives the removal of another.
  const [rows, setRows] = useState(() => links.map((link, key) => ({ ...link, key })));
  const add = () => setRows([...rows, { label: '', url: '', key: (rows.at(-1)?.key ?? -1) + 1 }]);
  return (
    <fieldset className={styles.group}>
      <legend>{t(list)}</legend>
      {rows.map((row, n) => (
        <div key={row.key} className={styles.link}>
          <WordingFields name={`${list}.${n}.label`} label={t('linkLabel')} value={row.label} />
          <Input
            name={`${list}.${n}.url`}
            label={t('linkUrl')}
            hint={t('linkUrlHint')}
            defaultValue={row.url}
            inputMode="url"
            required
          />
          <Button
            small
            variant="quiet"
            onClick={() => setRows(rows.filter((each) => each !== row))}
          >
            {t('remove')}
          </Button>
        </div>
      ))}
      {rows.length < max && (
        <Button small onClick={add}>
          {t('addLink')}
        </Button>
      )}
    </fieldset>
  );
}

const typedLinks = (fields: Record<string, string>, list: List) =>
  Object.keys(fields)
    .filter((name) => name.startsWith(list) && name.endsWith('.url'))
    .map((name, n) => ({
      url: fields[name],
      label: typedWording(fields, `${list}.${n}.label`) ?? '',
    }));

export function LinkSettings({ site, fixed }: SiteSettings) {
  const t = useMessages('siteSettings');
  const toBody = (fields: Record<string, string>) => ({
    navigationLinks: typedLinks(fields, 'navigationLinks'),
    footerLinks: typedLinks(fields, 'footerLinks'),
    ...(!fixed.labIsOff && { linkLab: 'linkLab' in fields }),
  });
  return (
    <Disclosure title={t('links')} hint={t('linksHint')}>
      <SiteForm toBody={toBody}>
        <LinkFields
          list="navigationLinks"
          links={site.navigationLinks}
          max={MAX_NAVIGATION_LINKS}
        />
        <LinkFields list="footerLinks" links={site.footerLinks} max={MAX_FOOTER_LINKS} />
        <Checkbox
          name="linkLab"
          label={t('linkLab')}
          hint={t(fixed.labIsOff ? 'labIsOff' : 'linkLabHint')}
          defaultChecked={site.linkLab && !fixed.labIsOff}
          disabled={fixed.labIsOff}
        />
      </SiteForm>
    </Disclosure>
  );
}

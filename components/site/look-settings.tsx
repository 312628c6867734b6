import { useState } from 'react';
import { Disclosure } from '@/components/ui/disclosure';
import { Input } from '@/components/ui/fields';
import { Pair } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { SiteSettings } from '@/lib/screens/site/settings-page';
import { PictureField } from './picture-field';
import { SiteForm } from './site-form';
import styles from './site.module.scss';
import { typedWording, WordingFields } from './wording-fields';

export function LookSettings({ site, fixed, defaultAccent, done }: SiteSettings) {
  const t = useMessages('siteSettings');
  const [accent, setAccent] = useState(site.accent ?? '');
  // Naming the site is the first step. The card must not close once that is saved.
  const [startsOpen] = useState(!done.name);
  const toBody = (fields: Record<string, string>) => ({
    name: fields.name,
    accent,
    headline: typedWording(fields, 'headline'),
    tagline: typedWording(fields, 'tagline'),
  });

  return (
    <Disclosure id="look" title={t('look')} hint={t('lookHint')} open={startsOpen}>
      <SiteForm toBody={toBody}>
        <Pair>
          <Input
            name="name"
            label={t('name')}
            hint={t(fixed.senderName ? 'nameHintWithSender' : 'nameHint')}
            defaultValue={site.name}
            required
          />
          <div className={styles.colour}>
            <Input
              name="accent"
              label={t('accent')}
              hint={t('accentHint')}
              placeholder={defaultAccent}
              value={accent}
              onChange={(event) => setAccent(event.target.value)}
              spellCheck={false}
            />
            <input
              type="color"
              aria-label={t('pickAccent')}
              value={/^#[\da-f]{6}$/i.test(accent) ? accent : (site.accent ?? defaultAccent)}
              onChange={(event) => setAccent(event.target.value)}
            />
          </div>
        </Pair>
        <WordingFields
          name="headline"
          label={t('headline')}
          hint={t('headlineHint')}
          value={site.headline}
        />
        <WordingFields
          name="tagline"
          label={t('tagline')}
          hint={t('taglineHint')}
          value={site.tagline}
        />
      </SiteForm>
      <Pair>
        <PictureField kind="logo" src={site.logo} />
        <PictureField kind="icon" src={site.icon} />
      </Pair>
    </Disclosure>
  );
}

import { useId } from 'react';
import { Icon } from '@/components/ui/icon';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './audience-fields.module.scss';
import type { Binding } from './binding';
import type { Values } from './values';

const audiences = [
  { name: 'public', icon: 'people' },
  { name: 'link', icon: 'link' },
  { name: 'invited', icon: 'mail' },
] as const;
type Audience = (typeof audiences)[number]['name'];

/** One choice for what the API keeps in two fields, `unlisted` and `admission`. */
export function AudienceFields({ form: { values, change } }: { form: Binding<Values> }) {
  const t = useMessages('eventForm');
  const hintId = useId();
  const chosen = values.admission === 'invited' ? 'invited' : values.unlisted ? 'link' : 'public';

  function choose(audience: Audience) {
    const otherwise = values.admission === 'none' ? 'none' : 'open';
    change({
      unlisted: audience !== 'public',
      admission: audience === 'invited' ? 'invited' : otherwise,
    });
  }

  return (
    <fieldset className={styles.audience} aria-describedby={hintId}>
      <legend>{t('audience')}</legend>
      <div className={styles.options}>
        {audiences.map(({ name, icon }) => (
          <label key={name}>
            <input
              type="radio"
              name="audience"
              checked={chosen === name}
              onChange={() => choose(name)}
            />
            <Icon name={icon} />
            {t(`audience.${name}`)}
          </label>
        ))}
      </div>
      <p id={hintId} className={styles.hint}>
        {t(`audience.${chosen}Hint`)}
      </p>
    </fieldset>
  );
}

import { useState, type ReactNode } from 'react';
import { Checkbox, Input } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './audience-fields.module.scss';
import type { Binding } from './binding';
import type { Values } from './values';

/** Shorter text, such as a half-typed address, turns up anywhere by chance. */
const MIN_TELLING_LENGTH = 8;

function isGivenAway({ privateLocation, title, location, summary, description }: Values): boolean {
  const street = privateLocation.split(',')[0]?.trim().toLowerCase() ?? '';
  const shown = [title, location, summary, description].join('\n').toLowerCase();
  return street.length >= MIN_TELLING_LENGTH && shown.includes(street);
}

/** The place field, and beneath it the choice to keep the exact address for confirmed guests. */
export function WithPrivateAddress({
  form,
  children,
}: {
  form: Binding<Values>;
  children: ReactNode;
}) {
  const t = useMessages('eventForm');
  const { location, privateLocation, admission } = form.values;
  const [isWanted, setWanted] = useState(false);
  const isOn = isWanted || privateLocation !== '';

  // What has been typed as the place is most likely the address, and must not stay public.
  function toggle() {
    setWanted(!isOn);
    form.change(
      isOn
        ? { location: location || privateLocation, privateLocation: '' }
        : { location: '', privateLocation: location },
    );
  }

  return (
    <div className={styles.place}>
      {children}
      {(isOn || admission !== 'none') && (
        <Checkbox
          name="hasPrivateLocation"
          label={t('keepAddress')}
          checked={isOn}
          onChange={toggle}
        />
      )}
      {isOn && (
        <Input
          {...form.text('privateLocation')}
          onFocus={() => setWanted(true)}
          label={t('privateLocation')}
          hint={t(admission === 'none' ? 'privateLocationUnseen' : 'privateLocationHint')}
        />
      )}
      {isGivenAway(form.values) && <Notice role="status">{t('privateLocationShown')}</Notice>}
    </div>
  );
}

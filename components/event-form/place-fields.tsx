import { useId, useState } from 'react';
import { Checkbox, Input } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './event-form.module.scss';
import type { Binding } from './binding';
import type { Values } from './values';

/** Shorter text, such as a half-typed address, turns up anywhere by chance. */
const MIN_STREET_LENGTH = 8;

function isAddressPublic({
  privateLocation,
  title,
  location,
  summary,
  description,
}: Values): boolean {
  const street = privateLocation.split(',')[0]?.trim().toLowerCase() ?? '';
  const shown = [title, location, summary, description].join('\n').toLowerCase();
  return street.length >= MIN_STREET_LENGTH && shown.includes(street);
}

/** The place, for which `places` are suggested, and an exact address for confirmed guests only. */
export function PlaceFields({ form, places }: { form: Binding<Values>; places: string[] }) {
  const t = useMessages('eventForm');
  const listId = useId();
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
    <div className={styles.withTick}>
      <Input
        {...form.text('location')}
        label={t('location')}
        placeholder={t('locationHint')}
        list={listId}
        optional
      />
      <datalist id={listId}>
        {places.map((place) => (
          <option key={place} value={place} />
        ))}
      </datalist>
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
      {isAddressPublic(form.values) && <Notice role="status">{t('privateLocationShown')}</Notice>}
    </div>
  );
}

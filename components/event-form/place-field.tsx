import { useId } from 'react';
import { Input } from '@/components/ui/fields';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Binding } from './binding';
import type { Values } from './values';

/** `places` are suggested, and anything else can be typed. */
export function PlaceField({ form, places }: { form: Binding<Values>; places: string[] }) {
  const t = useMessages('eventForm');
  const id = useId();
  return (
    <>
      <Input
        {...form.text('location')}
        label={t('location')}
        hint={t('locationHint')}
        list={id}
        optional
      />
      <datalist id={id}>
        {places.map((place) => (
          <option key={place} value={place} />
        ))}
      </datalist>
    </>
  );
}

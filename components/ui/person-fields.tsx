import { readMemory } from '@/lib/platform/browser/remembered';
import { MAX_NAME } from '@/lib/platform/http/limits';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { Input } from './fields';

/** Fills an empty field with what this browser remembers from a ticket. */
function fillIn(field: HTMLInputElement | null) {
  const remembered = field && !field.value && JSON.parse(readMemory() ?? '{}')[field.name];
  if (remembered) field.value = field.dataset.remembered = remembered;
}

export function NameField({ hint }: { hint?: string }) {
  const t = useMessages('form');
  return (
    <Input
      ref={fillIn}
      name="name"
      label={t('name')}
      hint={hint}
      autoComplete="name"
      maxLength={MAX_NAME}
      required
    />
  );
}

export function EmailField({ hint }: { hint?: string }) {
  const t = useMessages('form');
  return (
    <Input
      ref={fillIn}
      name="email"
      type="email"
      label={t('email')}
      hint={hint}
      autoComplete="email"
      required
    />
  );
}

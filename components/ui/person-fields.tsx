import { MAX_NAME } from '@/lib/platform/http/limits';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { Input } from './fields';

export function NameField({ hint }: { hint?: string }) {
  const t = useMessages('form');
  return (
    <Input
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
    <Input name="email" type="email" label={t('email')} hint={hint} autoComplete="email" required />
  );
}

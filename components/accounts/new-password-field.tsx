import { Input } from '@/components/ui/fields';
import { MIN_PASSWORD } from '@/lib/features/accounts/limits';
import { useMessages } from '@/lib/platform/i18n/hooks';

export function NewPasswordField({ name, label }: { name: string; label: string }) {
  const t = useMessages('account');
  return (
    <Input
      name={name}
      type="password"
      label={label}
      hint={t('passwordHint', { min: MIN_PASSWORD })}
      autoComplete="new-password"
      required
    />
  );
}

import { Input } from '@/components/ui/fields';
import { eventPath } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';

interface Props {
  value: string;
  onChange(slug: string): void;
  hint: 'proposedHint' | 'changeHint' | 'unlistedHint';
}

export function SlugField({ value, onChange, hint }: Props) {
  const t = useMessages('link');
  return (
    <Input
      name="slug"
      label={t('label')}
      hint={t(hint, { path: eventPath(value) })}
      value={value}
      onChange={({ target }) => onChange(target.value.toLowerCase().replace(/\s/g, '-'))}
      autoCapitalize="none"
      spellCheck={false}
      required
    />
  );
}

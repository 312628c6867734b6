import { Button, type Look } from '@/components/ui/button';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { forgetEverything } from './device-memory';

export function ForgetMe({ variant }: Look) {
  const t = useMessages('layout');
  return (
    <Button variant={variant} small onClick={forgetEverything}>
      {t('forgetMe')}
    </Button>
  );
}

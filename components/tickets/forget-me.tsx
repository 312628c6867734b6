import { Button } from '@/components/ui/button';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { forgetEverything } from './device-memory';

export function ForgetMe() {
  const t = useMessages('layout');
  return (
    <Button variant="quiet" small onClick={forgetEverything}>
      {t('forgetMe')}
    </Button>
  );
}

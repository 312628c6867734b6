import { Notice } from '@/components/ui/notice';
import { useMessages } from '@/lib/platform/i18n/hooks';

export function NeedsJavaScript() {
  const t = useMessages('form');
  return (
    <noscript>
      <Notice tone="warning">{t('needsJavaScript')}</Notice>
    </noscript>
  );
}

import { Notice } from '@/components/ui/notice';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { LabState } from '@/lib/screens/lab/version';

/** The lab is shared, so the fault may be another visitor's. */
export function FaultNotice({ fault }: Pick<LabState, 'fault'>) {
  const t = useMessages('labSpecimen');
  return (
    fault && (
      <Notice tone="warning" role="status">
        {t(`${fault.kind}Source`)}
      </Notice>
    )
  );
}

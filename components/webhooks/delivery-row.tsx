import { useState } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { RowItem } from '@/components/ui/rows';
import { useLocalTime } from '@/lib/platform/browser/use-local-time';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { DeliveryPage } from '@/lib/platform/webhooks/queries';
import styles from './webhooks.module.scss';

const tones = { waiting: 'warning', delivered: 'good', failed: 'bad' } as const;

interface Props {
  delivery: DeliveryPage['deliveries'][number];
  sendAgain: (() => Promise<unknown>) | null;
}

export function DeliveryRow({ delivery, sendAgain }: Props) {
  const t = useMessages('webhooks');
  const localTime = useLocalTime();
  const [isOpen, setIsOpen] = useState(false);
  const { type, body, status, attempts, problem, createdAt, nextAttemptAt } = delivery;

  return (
    <RowItem
      title={type}
      badges={<Badge tone={tones[status]}>{t(status)}</Badge>}
      lines={[
        localTime(createdAt),
        problem && attempts > 0 && t('attempts', { count: attempts, problem }),
        problem && nextAttemptAt && t('next', { time: localTime(nextAttemptAt) }),
        isOpen && (
          <code key="body" className={styles.body}>
            {JSON.stringify(JSON.parse(body), null, 2)}
          </code>
        ),
      ]}
    >
      <Button small aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
        {t('content')}
      </Button>
      {sendAgain && <ActionButton action={sendAgain}>{t('again')}</ActionButton>}
    </RowItem>
  );
}

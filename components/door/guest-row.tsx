import { StatusBadge } from '@/components/tickets/status-badge';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { RowItem } from '@/components/ui/rows';
import type { DoorControls } from '@/lib/features/door/hooks';
import type { Guest } from '@/lib/features/door/schema';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { useAmountDue } from './use-amount-due';

export function GuestRow({ guest, door }: { guest: Guest; door: DoorControls }) {
  const t = useMessages('door');
  const amount = useAmountDue(guest);
  const { id: code, name, hint, status, guests, ticketType, checkedInAt, fits, payment } = guest;
  const facts = [
    hint,
    t('people', { count: guests + 1 }),
    ticketType,
    status === 'waitlisted' && !fits && t('noRoom'),
  ];

  return (
    <RowItem
      title={name}
      badges={
        <>
          {checkedInAt ? (
            <Badge tone="accent">{t('inside')}</Badge>
          ) : (
            <StatusBadge status={status} />
          )}
          {amount && status === 'confirmed' && <Badge tone="warning">{t('due', { amount })}</Badge>}
        </>
      }
      lines={[facts.filter(Boolean).join(' · ')]}
    >
      {amount && (
        <Button small variant="primary" onClick={() => door.setPaid(guest, true)}>
          {t(checkedInAt ? 'take' : 'takeAndCheckIn', { amount })}
        </Button>
      )}
      {status === 'confirmed' && (
        <Button
          small
          variant={checkedInAt || amount ? 'secondary' : 'primary'}
          onClick={() => (checkedInAt ? door.undo(guest) : door.checkIn({ code }))}
        >
          {t(checkedInAt ? 'undo' : amount ? 'checkInUnpaid' : 'checkIn')}
        </Button>
      )}
      {status === 'confirmed' && payment?.paidAtDoor && (
        <Button small variant="quiet" onClick={() => door.setPaid(guest, false)}>
          {t('undoPayment')}
        </Button>
      )}
      {fits && (
        <Button small variant="primary" onClick={() => door.checkIn({ code, fromWaitlist: true })}>
          {t('admit')}
        </Button>
      )}
    </RowItem>
  );
}

import { Button } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import type { DoorControls, Verdict as Outcome } from '@/lib/features/door/hooks';
import type { Guest } from '@/lib/features/door/schema';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './door.module.scss';
import { useAmountDue } from './use-amount-due';

function Admitted({ guest, door }: { guest: Guest; door: DoorControls }) {
  const t = useMessages('door');
  const amount = useAmountDue(guest);
  const { name, guests, ticketType, payment } = guest;
  const count = guests + 1;
  const facts = amount ? [name, t('people', { count })] : [t('admitted', { count })];
  return (
    <div className={amount ? styles.unpaid : styles.admitted}>
      <Icon name={amount ? 'info' : 'check'} size={34} />
      <p>
        <strong>{amount ? t('collect', { amount }) : name}</strong>
        {[...facts, ticketType, payment?.paidAtDoor && t('paid')].filter(Boolean).join(' · ')}
      </p>
      {amount && (
        <Button variant="primary" onClick={() => door.setPaid(guest, true)}>
          {t('paid')}
        </Button>
      )}
      <Button small onClick={() => door.undo(guest)}>
        {t('undo')}
      </Button>
    </div>
  );
}

/** Large and coloured, to be read at arm's length. */
export function Verdict({ verdict, door }: { verdict: Outcome; door: DoorControls }) {
  const t = useMessages('door');
  if ('admitted' in verdict) return <Admitted guest={verdict.admitted} door={door} />;
  return (
    <div className={styles.refused}>
      <Icon name="close" size={34} />
      <p>
        <strong>{t('refused')}</strong>
        {verdict.refused}
      </p>
    </div>
  );
}

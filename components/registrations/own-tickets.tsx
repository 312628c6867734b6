import { useState, type MouseEvent } from 'react';
import { clearFilledIn, useRememberedTickets } from '@/components/tickets/device-memory';
import { ForgetMe } from '@/components/tickets/forget-me';
import { useLiveTickets } from '@/components/tickets/use-live-tickets';
import { Button, ButtonLink } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { Note, Row } from '@/components/ui/structure';
import { ticketPath } from '@/lib/features/registrations/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './own-tickets.module.scss';

/** What a returning attendee sees in place of the form that follows it. */
export function OwnTickets({ eventId, isOpen }: { eventId: string; isOpen: boolean }) {
  const t = useMessages('registration');
  const common = useMessages('layout');
  const [addsSomeone, setAddsSomeone] = useState(false);
  const remembered = useRememberedTickets().filter((ticket) => ticket.eventId === eventId);
  const { data = [], isLoading } = useLiveTickets(remembered);
  const tickets = data.flatMap(({ registration: { status, ...rest }, event, isPast }) =>
    status === 'cancelled' ||
    status === 'declined' ||
    status === 'expired' ||
    event.status === 'cancelled' ||
    isPast
      ? []
      : { status, ...rest },
  );

  function addSomeone({ currentTarget }: MouseEvent) {
    clearFilledIn(currentTarget.closest('section') ?? undefined);
    setAddsSomeone(true);
  }

  if (tickets.length === 0 && !isLoading) return null;
  return (
    <div className={styles.own} data-replaces-form={!addsSomeone || undefined}>
      {isLoading && <Note>{common('loading')}</Note>}
      {tickets.map(({ token, status, position, name, guests }) => (
        <div key={token}>
          <Notice tone={status === 'confirmed' ? 'good' : 'accent'}>
            <strong>{t(`own.${status}`, { position: position ?? 0 })}</strong>
            <p>{t('own.party', { name, guests })}</p>
          </Notice>
          <ButtonLink href={ticketPath(token)} variant={addsSomeone ? 'secondary' : 'primary'}>
            {t('own.open')}
          </ButtonLink>
        </div>
      ))}
      {!addsSomeone && !isLoading && (
        <Row>
          {isOpen && (
            <Button variant="quiet" small onClick={addSomeone}>
              {t('own.someoneElse')}
            </Button>
          )}
          <ForgetMe variant="quiet" />
        </Row>
      )}
    </div>
  );
}

import { ButtonLink } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { Row } from '@/components/ui/structure';
import { useReload } from '@/lib/browser/use-reload';
import { eventPath } from '@/lib/events/paths';
import { useMessages } from '@/lib/i18n/hooks';
import { ticketApi } from '@/lib/registrations/paths';
import type { TicketPage } from '@/lib/registrations/ticket-page';
import styles from './ticket.module.scss';

export function TicketActions({ token, attendee: { status }, event }: TicketPage) {
  const t = useMessages('ticket');
  const reload = useReload();
  const stands = status !== 'cancelled' && status !== 'declined';
  return (
    <div className={styles.actions}>
      <Row>
        <ButtonLink href={eventPath(event.slug)} small>
          {t('toEvent')}
        </ButtonLink>
        {stands && !event.isPast && (
          <Confirm
            action={ticketApi(token)}
            method="DELETE"
            label={t('cancel')}
            warning={t('cancelWarning')}
            confirmLabel={t('cancelConfirm')}
            onSubmit={({ request }) => request().then(reload)}
          />
        )}
      </Row>
    </div>
  );
}

import { EventFacts } from '@/components/event-page/event-facts';
import { Cover } from '@/components/events/cover';
import { Link } from '@/components/ui/link';
import { QrCode } from '@/components/ui/qr-code';
import { eventPath } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { TicketPage } from '@/lib/screens/tickets/ticket-page';
import { StatusBadge } from './status-badge';
import styles from './ticket.module.scss';

export function TicketCard({ event, facts, attendee, ticketType, onlineUrl, qrCode }: TicketPage) {
  const t = useMessages('ticket');
  return (
    <div className={styles.ticket}>
      <div className={styles.cover}>
        <Cover picture={event.cover} eager />
      </div>
      <div className={styles.event}>
        <h2>
          <Link href={eventPath(event.slug)}>{event.title}</Link>
        </h2>
        <EventFacts facts={facts} onlineUrl={onlineUrl} />
      </div>
      <div className={styles.stub}>
        {qrCode && <QrCode className={styles.code} code={qrCode} label={t('qrCode')} />}
        <dl>
          <div>
            <dt>{t('holder')}</dt>
            <dd>{attendee.name}</dd>
          </div>
          <div>
            <dt>{t('status')}</dt>
            <dd>
              <StatusBadge status={event.status === 'cancelled' ? 'cancelled' : attendee.status} />
            </dd>
          </div>
          <div>
            <dt>{t('admits')}</dt>
            <dd>{t('people', { count: attendee.guests + 1 })}</dd>
          </div>
          {ticketType && (
            <div>
              <dt>{t('type')}</dt>
              <dd>{ticketType}</dd>
            </div>
          )}
        </dl>
      </div>
    </div>
  );
}

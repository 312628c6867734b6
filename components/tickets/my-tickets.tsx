import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { RowItem, Rows } from '@/components/ui/rows';
import { Note, Section } from '@/components/ui/structure';
import { ticketPath } from '@/lib/features/registrations/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { ApiTicket } from '@/lib/screens/tickets/ticket-page';
import { useRememberedTickets } from './device-memory';
import { ForgetMe } from './forget-me';
import { StatusBadge } from './status-badge';
import { useLiveTickets } from './use-live-tickets';

/** What is to come, soonest first, and then what is over, latest first. */
function inOrder(tickets: ApiTicket[]): ApiTicket[] {
  const byStart = tickets.toSorted((a, b) => a.event.startsAt.localeCompare(b.event.startsAt));
  return [
    ...byStart.filter(({ isPast }) => !isPast),
    ...byStart.filter(({ isPast }) => isPast).reverse(),
  ];
}

export function MyTickets() {
  const t = useMessages('findTickets');
  const common = useMessages('layout');
  const remembered = useRememberedTickets();
  const { data = [], error, isLoading } = useLiveTickets(remembered);

  return (
    <Section card title={t('onThisDevice')}>
      {isLoading && <Note>{common('loading')}</Note>}
      {error && <Notice tone="warning">{common('loadFailed')}</Notice>}
      {remembered.length === 0 && <Note>{t('none')}</Note>}
      <Rows label={t('onThisDevice')}>
        {inOrder(data).map(({ registration: { token, name, status }, event, when, isPast }) => (
          <RowItem
            key={token}
            title={event.title}
            badges={
              event.status === 'cancelled' || isPast ? (
                <Badge>{t(event.status === 'cancelled' ? 'eventCancelled' : 'past')}</Badge>
              ) : (
                <StatusBadge status={status} />
              )
            }
            lines={[when, name]}
          >
            <ButtonLink href={ticketPath(token)} small>
              {t('open')}
            </ButtonLink>
          </RowItem>
        ))}
      </Rows>
      <div>
        <ForgetMe />
      </div>
    </Section>
  );
}

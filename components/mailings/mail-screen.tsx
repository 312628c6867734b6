import { EventLayout, type ManagedEvent } from '@/components/dashboard/event-layout';
import { MailWarning } from '@/components/dashboard/mail-warning';
import { RowItem, Rows } from '@/components/ui/rows';
import { Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { useMailings } from '@/lib/features/mailings/hooks';
import type { MailPage, MailingSummary } from '@/lib/features/mailings/queries';
import type { Status } from '@/lib/features/events/seat-counter';
import { MailCounts, MailLog } from './mail-log';
import { MailingForm } from './mailing-form';

interface Props extends ManagedEvent {
  counts: Record<Status, number>;
  written: MailingSummary[];
  log: MailPage;
}

export function MailScreen({ counts, written, log, ...managed }: Props) {
  const t = useMessages('mailings');
  const statusName = useMessages('statuses');
  const { slug } = managed.header;
  const { mailings, refresh } = useMailings(slug, written);

  return (
    <EventLayout {...managed}>
      <MailWarning viewer={managed.viewer} />
      <MailingForm slug={slug} counts={counts} onSent={refresh} />
      {mailings.length > 0 && (
        <Section card title={t('yourMessages')}>
          <Rows label={t('yourMessages')}>
            {mailings.map((mailing) => (
              <RowItem
                key={mailing.id}
                title={mailing.subject}
                badges={<MailCounts counts={mailing.counts} />}
                lines={[
                  `${mailing.written} · ${mailing.statuses.map((status) => statusName(status)).join(', ')}`,
                  mailing.text,
                ]}
              />
            ))}
          </Rows>
        </Section>
      )}
      <MailLog slug={slug} first={log} />
    </EventLayout>
  );
}

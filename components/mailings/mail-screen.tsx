import { EventLayout, type ManagedEvent } from '@/components/dashboard/event-layout';
import { MailWarning } from '@/components/dashboard/mail-warning';
import { RowItem, Rows } from '@/components/ui/rows';
import { Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { useSentMessages } from '@/lib/features/mailings/hooks';
import type { MailPage, MessageSummary } from '@/lib/features/mailings/queries';
import type { Status } from '@/lib/features/registrations/schema';
import { MailCounts, MailLog } from './mail-log';
import { MessageForm } from './mailing-form';

interface Props extends ManagedEvent {
  counts: Record<Status, number>;
  written: MessageSummary[];
  log: MailPage;
}

export function MailScreen({ counts, written, log, ...managed }: Props) {
  const t = useMessages('mailings');
  const statusName = useMessages('statuses');
  const { slug } = managed.header;
  const { messages, refresh } = useSentMessages(slug, written);

  return (
    <EventLayout {...managed}>
      <MailWarning viewer={managed.viewer} />
      <MessageForm slug={slug} counts={counts} onSent={refresh} />
      {messages.length > 0 && (
        <Section card title={t('yourMessages')}>
          <Rows label={t('yourMessages')}>
            {messages.map((message) => (
              <RowItem
                key={message.id}
                title={message.subject}
                badges={<MailCounts counts={message.counts} />}
                lines={[
                  `${message.written} · ${message.statuses.map((status) => statusName(status)).join(', ')}`,
                  message.text,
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

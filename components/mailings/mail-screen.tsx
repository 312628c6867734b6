import { EventLayout, type ManagedEvent } from '@/components/dashboard/event-layout';
import { MailWarning } from '@/components/dashboard/mail-warning';
import { ActionButton } from '@/components/ui/action-button';
import { RowItem, Rows } from '@/components/ui/rows';
import { Section } from '@/components/ui/structure';
import { eventApi } from '@/lib/features/events/paths';
import { useMail, useMailings } from '@/lib/features/mailings/hooks';
import type { AudienceCounts, MailingSummary, MailPage } from '@/lib/features/mailings/queries';
import { send } from '@/lib/platform/browser/request';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { MailCounts, MailLog } from './mail-log';
import { MailingForm } from './mailing-form';

interface Props extends ManagedEvent {
  draftKey: string;
  audience: AudienceCounts;
  written: MailingSummary[];
  log: MailPage;
}

function MailingRow({ mailing }: { mailing: MailingSummary }) {
  const t = useMessages('mailings');
  const statusName = useMessages('statuses');
  const { subject, counts, written, statuses, attendance, text } = mailing;
  const audience = statuses.map((status) =>
    status === 'confirmed' && attendance ? t(attendance) : statusName(status),
  );
  return (
    <RowItem
      title={subject}
      badges={<MailCounts counts={counts} />}
      lines={[`${written} · ${audience.join(', ')}`, text]}
    />
  );
}

export function MailScreen({ draftKey, audience, written, log, ...managed }: Props) {
  const t = useMessages('mailings');
  const { slug } = managed.header;
  const { mailings, refresh } = useMailings(slug, written);
  const list = useMail(`${eventApi(slug)}/mail`, log);
  const { failed } = list.latest.counts;
  const retry = () => send('POST', `${eventApi(slug)}/mail/retry`).then(list.refresh);

  return (
    <EventLayout {...managed} viewer={{ ...managed.viewer, heldMail: list.latest.heldMail }}>
      <MailWarning viewer={managed.viewer} />
      <MailingForm slug={slug} draftKey={draftKey} audience={audience} onSent={refresh} />
      {mailings.length > 0 && (
        <Section card title={t('yourMessages')}>
          <Rows label={t('yourMessages')}>
            {mailings.map((mailing) => (
              <MailingRow key={mailing.id} mailing={mailing} />
            ))}
          </Rows>
        </Section>
      )}
      <MailLog
        list={list}
        lead={t('logLead')}
        action={
          failed > 0 && <ActionButton action={retry}>{t('retry', { count: failed })}</ActionButton>
        }
      />
    </EventLayout>
  );
}

import { useState } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { Badge, type Tone } from '@/components/ui/badge';
import { Select } from '@/components/ui/fields';
import { LoadMore } from '@/components/ui/load-more';
import { RowItem, Rows } from '@/components/ui/rows';
import { Note, Section } from '@/components/ui/structure';
import { send } from '@/lib/platform/browser/request';
import { eventApi } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { MailStatus } from '@/lib/platform/mail/outbox';
import { useMail } from '@/lib/features/mailings/hooks';
import type { MailPage } from '@/lib/features/mailings/queries';

const tones: Record<MailStatus, Tone> = {
  waiting: 'warning',
  sent: 'good',
  saved: 'neutral',
  failed: 'bad',
};
const mailStatuses = Object.keys(tones) as MailStatus[];

export function MailCounts({ counts }: Pick<MailPage, 'counts'>) {
  const t = useMessages('mailings');
  return mailStatuses.map(
    (status) =>
      counts[status] > 0 && (
        <Badge key={status} tone={tones[status]}>
          {t('withCount', { label: t(status), count: counts[status] })}
        </Badge>
      ),
  );
}

export function MailLog({ slug, first }: { slug: string; first: MailPage }) {
  const t = useMessages('mailings');
  const [status, setStatus] = useState('');
  const list = useMail(slug, status, first);
  const retry = () => send('POST', `${eventApi(slug)}/mail/retry`).then(list.refresh);

  return (
    <Section
      card
      title={t('log')}
      lead={t('logLead')}
      action={
        list.counts.failed > 0 && (
          <ActionButton action={retry}>{t('retry', { count: list.counts.failed })}</ActionButton>
        )
      }
    >
      <Select name="status" label={t('show')} onChange={(event) => setStatus(event.target.value)}>
        <option value="">{t('all')}</option>
        {mailStatuses.map((name) => (
          <option key={name} value={name}>
            {t('withCount', { label: t(name), count: list.counts[name] })}
          </option>
        ))}
      </Select>
      {list.mail.length === 0 && <Note>{t('empty')}</Note>}
      <Rows label={t('log')}>
        {list.mail.map((mail) => (
          <RowItem
            key={mail.id}
            title={mail.to}
            badges={<Badge tone={tones[mail.status]}>{t(mail.status)}</Badge>}
            lines={[
              `${mail.subject} · ${mail.queued}`,
              mail.error && t('error', { count: mail.attempts, error: mail.error }),
            ]}
          />
        ))}
      </Rows>
      <LoadMore list={list} />
    </Section>
  );
}

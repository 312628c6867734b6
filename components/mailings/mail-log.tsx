import type { ComponentProps } from 'react';
import { Badge, type Tone } from '@/components/ui/badge';
import { Select } from '@/components/ui/fields';
import { LoadMore } from '@/components/ui/load-more';
import { RowItem, Rows } from '@/components/ui/rows';
import { SelectOptions } from '@/components/ui/select-options';
import { Note, Section } from '@/components/ui/structure';
import type { MailList } from '@/lib/features/mailings/hooks';
import type { MailPage } from '@/lib/features/mailings/queries';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { MailStatus } from '@/lib/platform/mail/outbox';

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

/** An event's mail, or the whole site's. */
export function MailLog({
  list,
  ...section
}: { list: MailList } & Pick<ComponentProps<typeof Section>, 'lead' | 'action'>) {
  const t = useMessages('mailings');
  return (
    <Section card title={t('log')} {...section}>
      <Select name="status" label={t('show')} onChange={({ target }) => list.show(target.value)}>
        <option value="">{t('all')}</option>
        <SelectOptions
          values={mailStatuses}
          label={(name) => t('withCount', { label: t(name), count: list.latest.counts[name] })}
        />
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
              mail.account && t('startedBy', { account: mail.account }),
              mail.reason && t(`reason.${mail.reason}`),
              mail.error && t('error', { count: mail.attempts, error: mail.error }),
            ]}
          />
        ))}
      </Rows>
      <LoadMore list={list} />
    </Section>
  );
}

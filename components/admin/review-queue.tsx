import { ButtonLink } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { Checkbox, TextArea } from '@/components/ui/fields';
import { RowItem, Rows } from '@/components/ui/rows';
import { Section } from '@/components/ui/structure';
import { manageEventPath } from '@/lib/features/events/paths';
import { send } from '@/lib/platform/browser/request';
import { useReload } from '@/lib/platform/browser/use-reload';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { ReviewQueue as Queue } from '@/lib/workflows/admin/review-queue';

function Waiting({ slug, title, summary, date, location, dates, owner, revision }: Queue[number]) {
  const t = useMessages('review');
  const reload = useReload();
  const action = `/api/admin/reviews/${slug}`;
  const decide = (decision: object) => send('POST', action, { ...decision, revision }).then(reload);
  const facts = [date, dates > 1 && t('dates', { count: dates }), location];

  return (
    <RowItem
      title={title}
      body={summary ?? undefined}
      lines={[facts.filter(Boolean).join(' · '), owner]}
    >
      <ButtonLink href={`${manageEventPath(slug)}/preview`} small>
        {t('look')}
      </ButtonLink>
      <Confirm
        calm
        action={action}
        label={t('approve')}
        warning={t('approveWarning')}
        confirmLabel={t('approveConfirm')}
        onSubmit={({ fields }) => decide({ decision: 'approve', admit: 'admit' in fields })}
      >
        <Checkbox name="admit" label={t('admit')} hint={t('admitHint')} />
      </Confirm>
      <Confirm
        action={action}
        label={t('decline')}
        warning={t('declineWarning')}
        confirmLabel={t('declineConfirm')}
        onSubmit={({ fields }) => decide({ decision: 'decline', reason: fields.reason })}
      >
        <TextArea name="reason" rows={2} label={t('reason')} required />
      </Confirm>
    </RowItem>
  );
}

export function ReviewQueue({ queue }: { queue: Queue }) {
  const t = useMessages('review');
  if (queue.length === 0) return null;
  return (
    <Section card title={t('queue')}>
      <Rows label={t('queue')}>
        {queue.map((entry) => (
          <Waiting key={entry.slug} {...entry} />
        ))}
      </Rows>
    </Section>
  );
}

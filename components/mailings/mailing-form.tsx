import { useState } from 'react';
import { Checkbox, Input, TextArea } from '@/components/ui/fields';
import { Form, Submit, type Submission } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { Pair, Section } from '@/components/ui/structure';
import { RequestError } from '@/lib/platform/browser/request';
import { eventApi } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { MAX_MAILING } from '@/lib/features/mailings/limits';
import type { Status } from '@/lib/features/events/seat-counter';

interface Props {
  slug: string;
  counts: Record<Status, number>;
  onSent(): Promise<unknown>;
}

export function MailingForm({ slug, counts, onSent }: Props) {
  const t = useMessages('mailings');
  const statusName = useMessages('statuses');
  const [sent, setSent] = useState(false);
  const offered = (Object.keys(counts) as Status[]).filter(
    (status) => status === 'confirmed' || counts[status] > 0,
  );

  async function submit({ fields, form, request }: Submission<unknown>) {
    setSent(false);
    const statuses = offered.filter((status) => fields[status]);
    if (statuses.length === 0)
      throw new RequestError({ code: 'no_audience', message: t('noAudience') });
    await request({ subject: fields.subject, text: fields.text, statuses });
    form.reset();
    setSent(true);
    await onSent();
  }

  return (
    <Section card title={t('write')} lead={t('writeLead')}>
      <Form action={`${eventApi(slug)}/messages`} onSubmit={submit}>
        <fieldset aria-label={t('audience')}>
          <Pair>
            {offered.map((status) => (
              <Checkbox
                key={status}
                name={status}
                label={t('withCount', { label: statusName(status), count: counts[status] })}
                defaultChecked={status === 'confirmed'}
              />
            ))}
          </Pair>
        </fieldset>
        <Input name="subject" label={t('subject')} required />
        <TextArea
          name="text"
          rows={5}
          label={t('text')}
          hint={t('textHint', { max: MAX_MAILING })}
          required
        />
        {sent && (
          <Notice tone="good" role="status">
            {t('queued')}
          </Notice>
        )}
        <div>
          <Submit>{t('send')}</Submit>
        </div>
      </Form>
    </Section>
  );
}

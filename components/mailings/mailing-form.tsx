import { useState } from 'react';
import { Input, TextArea } from '@/components/ui/fields';
import { Form, Submit, type Submission } from '@/components/ui/form';
import { MarkdownPreview } from '@/components/ui/markdown-preview';
import { Success } from '@/components/ui/notice';
import { Row, Section } from '@/components/ui/structure';
import { eventApi } from '@/lib/features/events/paths';
import { MAX_MAILING } from '@/lib/features/mailings/limits';
import type { AudienceCounts } from '@/lib/features/mailings/queries';
import type { MailingInput } from '@/lib/features/mailings/schema';
import { RequestError, send } from '@/lib/platform/browser/request';
import { useStored } from '@/lib/platform/browser/use-stored';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { RecipientFields } from './recipient-fields';

interface Props {
  slug: string;
  /** Made of the account's and the event's ids, so a draft stays with its author if the slug changes. */
  draftKey: string;
  audience: AudienceCounts;
  onSent(): Promise<unknown>;
}

const blank: MailingInput = { subject: '', text: '', statuses: ['confirmed'] };

export function MailingForm({ slug, draftKey, audience, onSent }: Props) {
  const t = useMessages('mailings');
  const [stored, store] = useStored<MailingInput>(draftKey);
  const [outcome, setOutcome] = useState('');
  const draft = stored ?? blank;

  function edit(changes: Partial<MailingInput>) {
    setOutcome('');
    store((earlier) => ({ ...(earlier ?? blank), ...changes }));
  }

  async function sendTest() {
    const { subject, text } = draft;
    const url = `${eventApi(slug)}/mail/test`;
    const sent = await send<{ to: string; isHeld: boolean }>('POST', url, { subject, text });
    setOutcome(t(sent.isHeld ? 'testHeld' : 'testQueued', { to: sent.to }));
  }

  async function submit({ fields, request }: Submission<unknown>) {
    setOutcome('');
    if (fields.test) return sendTest();
    if (draft.statuses.length === 0)
      throw new RequestError({ code: 'no_audience', message: t('noAudience') });
    await request(draft);
    store(() => null);
    setOutcome(t('queued'));
    await onSent();
  }

  return (
    <Section card title={t('write')} lead={t('writeLead')}>
      <Form action={`${eventApi(slug)}/messages`} onSubmit={submit}>
        <RecipientFields counts={audience} chosen={draft} onChange={edit} />
        <Input
          name="subject"
          label={t('subject')}
          value={draft.subject}
          onChange={({ target }) => edit({ subject: target.value })}
          required
        />
        <TextArea
          name="text"
          rows={6}
          label={t('text')}
          hint={t('textHint', { max: MAX_MAILING })}
          value={draft.text}
          onChange={({ target }) => edit({ text: target.value })}
          required
        />
        <MarkdownPreview text={draft.text} show={t('showPreview')} hide={t('hidePreview')} />
        <Success>{outcome}</Success>
        <Row>
          <Submit>{t('send')}</Submit>
          <Submit variant="secondary" name="test" value="yes">
            {t('sendTest')}
          </Submit>
        </Row>
      </Form>
    </Section>
  );
}

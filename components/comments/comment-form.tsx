import { useState } from 'react';
import { TextArea } from '@/components/ui/fields';
import { Form, Submit, type Refused, type Submission } from '@/components/ui/form';
import { Success } from '@/components/ui/notice';
import { EmailField, NameField } from '@/components/ui/person-fields';
import { Pair } from '@/components/ui/structure';
import type { Draft } from '@/lib/features/comments/hooks';
import { MAX_COMMENT } from '@/lib/features/comments/limits';
import type { PublicComment } from '@/lib/features/comments/schema';
import { eventApi } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';

type Result = { comment: PublicComment };

interface Props {
  slug: string;
  refused?: Refused;
  /** The comment that this form answers. */
  parentId?: string;
  onPost(draft: Draft, request: Promise<Result>): Promise<unknown>;
}

export function CommentForm({ slug, refused, parentId = refused?.values.parentId, onPost }: Props) {
  const t = useMessages('comments');
  const [held, setHeld] = useState(false);

  async function submit({ fields: { name = '', text = '' }, form, request }: Submission<Result>) {
    const sent = request();
    await onPost({ name, text, parentId: parentId ?? null }, sent);
    form.text.value = '';
    setHeld((await sent).comment.state === 'held');
  }

  return (
    <Form isPublic action={`${eventApi(slug)}/comments`} refused={refused} onSubmit={submit}>
      <TextArea
        name="text"
        label={t(parentId ? 'replyText' : 'text')}
        autoFocus={Boolean(parentId)}
        hint={t('textHint', { max: MAX_COMMENT })}
        rows={3}
        required
      />
      {parentId && <input type="hidden" name="parentId" value={parentId} />}
      <Pair>
        <NameField />
        <EmailField hint={t('emailHint')} />
      </Pair>
      {held && <Success>{t('held')}</Success>}
      <div>
        <Submit variant="secondary">{t('post')}</Submit>
      </div>
    </Form>
  );
}

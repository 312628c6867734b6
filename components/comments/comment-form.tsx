import { TextArea } from '@/components/ui/fields';
import { Form, Submit, type Refused, type Submission } from '@/components/ui/form';
import { EmailField, NameField } from '@/components/ui/person-fields';
import { Pair } from '@/components/ui/structure';
import type { Draft } from '@/lib/comments/hooks';
import { MAX_COMMENT } from '@/lib/comments/limits';
import type { PublicComment } from '@/lib/comments/schema';
import { eventApi } from '@/lib/events/paths';
import { useMessages } from '@/lib/i18n/hooks';

type Result = { comment: PublicComment };

interface Props {
  slug: string;
  refused?: Refused;
  onPost(draft: Draft, request: Promise<Result>): Promise<unknown>;
}

export function CommentForm({ slug, refused, onPost }: Props) {
  const t = useMessages('comments');

  async function submit({ fields: { name = '', text = '' }, form, request }: Submission<Result>) {
    await onPost({ name, text }, request());
    form.text.value = '';
  }

  return (
    <Form isPublic action={`${eventApi(slug)}/comments`} refused={refused} onSubmit={submit}>
      <TextArea
        name="text"
        label={t('text')}
        hint={t('textHint', { max: MAX_COMMENT })}
        rows={3}
        required
      />
      <Pair>
        <NameField />
        <EmailField hint={t('emailHint')} />
      </Pair>
      <div>
        <Submit variant="secondary">{t('post')}</Submit>
      </div>
    </Form>
  );
}

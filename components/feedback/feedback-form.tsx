import { useRouter } from 'next/router';
import { TextArea } from '@/components/ui/fields';
import { Form, Submit, type Refused } from '@/components/ui/form';
import { MAX_COMMENT, ratings } from '@/lib/features/feedback/limits';
import { feedbackApi, feedbackPath } from '@/lib/features/feedback/paths';
import type { Feedback } from '@/lib/features/feedback/schema';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './feedback.module.scss';
import { Star } from './stars';

interface Props {
  token: string;
  given?: Feedback | null;
  refused?: Refused;
}

export function FeedbackForm({ token, given, refused }: Props) {
  const t = useMessages('feedback');
  const router = useRouter();
  const chosen = Number(refused?.values.rating ?? given?.rating);
  return (
    <Form
      action={feedbackApi(token)}
      refused={refused}
      onDone={() => router.replace(feedbackPath(token))}
    >
      <fieldset className={styles.choice}>
        <legend>{t('rating')}</legend>
        {ratings.map((rating) => (
          <label key={rating}>
            <input
              type="radio"
              name="rating"
              value={rating}
              aria-label={t('stars', { count: rating })}
              defaultChecked={rating === chosen}
              required
            />
            <Star />
          </label>
        ))}
      </fieldset>
      <TextArea
        name="comment"
        label={t('comment')}
        rows={4}
        maxLength={MAX_COMMENT}
        defaultValue={given?.comment ?? ''}
        optional
      />
      <Submit>{t('send')}</Submit>
    </Form>
  );
}

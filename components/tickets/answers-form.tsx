import { useRouter } from 'next/router';
import { QuestionFields } from '@/components/registrations/question-fields';
import { Form, Submit, type Refused } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { Section } from '@/components/ui/structure';
import type { Question } from '@/lib/features/events/registration-options';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { ticketApi, ticketPath } from '@/lib/features/registrations/paths';
import type { Answers } from '@/lib/features/registrations/schema';

interface Props {
  token: string;
  questions: Question[];
  answers?: Answers;
  refused?: Refused;
}

export function AnswersForm({ token, questions, answers, refused }: Props) {
  const t = useMessages('ticket');
  const router = useRouter();
  const showSaved = () =>
    router.replace(`${ticketPath(token)}?saved=1`, undefined, { scroll: false });
  return (
    <Section card id="answers" title={t('answers')}>
      <Form
        action={ticketApi(token)}
        method="PATCH"
        refused={refused}
        onSubmit={({ request }) => request().then(showSaved)}
      >
        <QuestionFields questions={questions} answers={answers} />
        {router.query.saved && (
          <Notice tone="good" role="status">
            {t('answersSaved')}
          </Notice>
        )}
        <Submit variant="secondary">{t('saveAnswers')}</Submit>
      </Form>
    </Section>
  );
}

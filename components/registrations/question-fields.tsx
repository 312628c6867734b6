import { Checkbox, Input, Select } from '@/components/ui/fields';
import type { Question } from '@/lib/features/events/registration-options';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { MAX_ANSWER } from '@/lib/features/registrations/limits';
import type { Answers } from '@/lib/features/registrations/schema';

export function QuestionFields({
  questions,
  answers = {},
}: {
  questions: Question[];
  answers?: Answers;
}) {
  const t = useMessages('form');
  return questions.map(({ id, label, kind, required, choices }) => {
    const field = { name: `answers.${id}`, label, required, optional: !required };
    const answer = answers[id];
    if (kind === 'checkbox')
      return <Checkbox key={id} {...field} defaultChecked={answer === true} />;
    const defaultValue = typeof answer === 'string' ? answer : '';
    if (kind === 'text')
      return <Input key={id} {...field} defaultValue={defaultValue} maxLength={MAX_ANSWER} />;
    return (
      <Select key={id} {...field} defaultValue={defaultValue}>
        <option value="">{t('choose')}</option>
        {choices.map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </Select>
    );
  });
}

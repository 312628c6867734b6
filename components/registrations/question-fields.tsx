import { useContext } from 'react';
import { Checkbox, Input, Select } from '@/components/ui/fields';
import { FormContext } from '@/components/ui/form';
import styles from '@/components/ui/form.module.scss';
import type { Question } from '@/lib/features/events/registration-options';
import { MAX_ANSWER } from '@/lib/features/registrations/limits';
import type { Answers } from '@/lib/features/registrations/schema';
import { useMessages } from '@/lib/platform/i18n/hooks';

interface Props {
  questions: Question[];
  answers?: Answers;
}

export function QuestionFields({ questions, answers = {} }: Props) {
  const t = useMessages('form');
  const { error, values } = useContext(FormContext);
  return questions.map(({ id, label, kind, required, choices }) => {
    const name = `answers.${id}`;
    const field = { name, label, required, optional: !required };
    // A form that is shown again has the ticks that were sent, and only those.
    const ticked = values ? [] : [answers[id]].flat();
    if (kind === 'checkbox')
      return <Checkbox key={id} {...field} defaultChecked={ticked[0] === true} />;

    const given = [answers[id] ?? []].flat().map(String);
    if (kind === 'text')
      return <Input key={id} {...field} defaultValue={given.join(', ')} maxLength={MAX_ANSWER} />;

    // A choice that has been withdrawn stays with those who made it.
    const options = [...new Set([...choices, ...given])];
    if (kind === 'choice') {
      return (
        <Select key={id} {...field} defaultValue={given[0]}>
          <option value="">{t('choose')}</option>
          {options.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </Select>
      );
    }
    const problem = Object.entries(error?.fields ?? {}).find(([at]) =>
      `${at}.`.startsWith(`${name}.`),
    );
    return (
      <fieldset key={id} className={styles.choices}>
        <legend>
          {label} {!required && <span>{t('optional')}</span>}
        </legend>
        {/* Tells a list with no ticks from one that was left out. */}
        <input type="hidden" name={name} value="" />
        {options.map((choice, n) => (
          <Checkbox
            key={choice}
            name={`${name}.${n}`}
            label={choice}
            value={choice}
            defaultChecked={ticked.includes(choice)}
            {...(problem && { 'aria-invalid': true })}
          />
        ))}
        {problem && <p className={styles.error}>{problem[1]}</p>}
      </fieldset>
    );
  });
}

import { useContext, useId, type ComponentProps, type ReactNode } from 'react';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { FormContext } from './form';
import styles from './form.module.scss';

interface FieldProps {
  name: string;
  label: string;
  hint?: ReactNode;
  /** Says so beside the label. */
  optional?: boolean;
}

/** Connects a control to its label, its hint, its error and what was typed before a refusal. */
function useField({ name, label, hint, optional }: FieldProps) {
  const t = useMessages('form');
  const id = useId();
  const { error, values } = useContext(FormContext);
  // A problem with one item of a list, such as `topics.2`, belongs to the field that holds the list.
  const problem = Object.entries(error?.fields ?? {}).find(
    ([at]) => at.replace(/\.\d+$/, '') === name,
  )?.[1];
  const help = problem ?? hint;
  return {
    typed: values?.[name],
    control: {
      id,
      name,
      'aria-invalid': problem ? true : undefined,
      'aria-describedby': help ? `${id}help` : undefined,
    },
    label: (
      <label htmlFor={id}>
        {label} {optional && <span>{t('optional')}</span>}
      </label>
    ),
    help: help && (
      <p id={`${id}help`} className={problem ? styles.error : styles.hint}>
        {help}
      </p>
    ),
  };
}

function labelled<Tag extends 'input' | 'textarea' | 'select'>(tag: Tag) {
  const Control = tag as 'input';
  return function Field({
    name,
    label,
    hint,
    optional,
    ...props
  }: FieldProps & ComponentProps<Tag>) {
    const field = useField({ name, label, hint, optional });
    const typed = field.typed !== undefined && { defaultValue: field.typed };
    return (
      <div className={styles.field}>
        {field.label}
        <Control {...field.control} {...(props as object)} {...typed} />
        {field.help}
      </div>
    );
  };
}

export const Input = labelled('input');
export const TextArea = labelled('textarea');
export const Select = labelled('select');

export function Checkbox({
  name,
  label,
  hint,
  optional,
  ...props
}: FieldProps & ComponentProps<'input'>) {
  const field = useField({ name, label, hint, optional });
  return (
    <div className={styles.checkbox}>
      <input
        type="checkbox"
        {...field.control}
        {...props}
        {...(field.typed && { defaultChecked: true })}
      />
      {field.label}
      {field.help}
    </div>
  );
}

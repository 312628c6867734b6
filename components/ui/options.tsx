import { useContext } from 'react';
import { FormContext } from './form';
import formStyles from './form.module.scss';
import styles from './options.module.scss';

interface Option {
  value: string;
  label: string;
  /** Stands at the end of the label's line, as a price does. */
  aside?: string | null;
  lines?: (string | null | false)[];
  disabled?: boolean;
}

interface Props {
  name: string;
  label: string;
  options: Option[];
  defaultValue?: string;
}

/** Radio buttons as cards, for a choice that needs a few words on each option. */
export function Options({ name, label, options, defaultValue }: Props) {
  const { error, values } = useContext(FormContext);
  const problem = error?.fields?.[name];
  const open = options.filter(({ disabled }) => !disabled).map(({ value }) => value);
  const chosen = [values?.[name], defaultValue, ...open].find((value) =>
    open.includes(value ?? ''),
  );
  return (
    <fieldset className={`${formStyles.choices} ${styles.options}`}>
      <legend>{label}</legend>
      {options.map(({ value, label, aside, lines = [], disabled }) => (
        // The key chooses afresh when the option that was chosen is withdrawn.
        <label key={`${value} ${disabled}`}>
          <input
            type="radio"
            name={name}
            value={value}
            defaultChecked={value === chosen}
            disabled={disabled}
            required
          />
          <strong>{label}</strong> {aside && <b>{aside}</b>}
          {lines.map((line, n) => line && <small key={n}> {line}</small>)}
        </label>
      ))}
      {problem && <p className={formStyles.error}>{problem}</p>}
    </fieldset>
  );
}

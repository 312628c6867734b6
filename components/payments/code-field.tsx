import { useRef, type KeyboardEvent } from 'react';
import { Button } from '@/components/ui/button';
import { Input } from '@/components/ui/fields';
import styles from './checkout.module.scss';

interface Props {
  label: string;
  applyLabel: string;
  onApply(code: string): void;
}

/** The code is sent with the form whether or not it was applied, which only shows the new total. */
export function CodeField({ label, applyLabel, onApply }: Props) {
  const field = useRef<HTMLInputElement>(null);
  const apply = () => onApply(field.current?.value.trim() ?? '');

  // Enter would otherwise book before the new total has been seen.
  function applyOnEnter(event: KeyboardEvent) {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    apply();
  }

  return (
    <div className={styles.code}>
      <Input
        ref={field}
        name="discountCode"
        label={label}
        autoCapitalize="characters"
        autoComplete="off"
        onBlur={apply}
        onKeyDown={applyOnEnter}
      />
      <Button onClick={apply}>{applyLabel}</Button>
    </div>
  );
}

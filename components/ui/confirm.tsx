import type { ComponentProps } from 'react';
import { buttonClass } from './button';
import styles from './confirm.module.scss';
import { Form, Submit } from './form';

interface Props extends Pick<ComponentProps<typeof Form>, 'action' | 'method' | 'onSubmit'> {
  label: string;
  warning: string;
  confirmLabel: string;
  open?: boolean;
  onToggle?(open: boolean): void;
  children?: React.ReactNode;
}

/** A button that first says what it will do. It is a <details>, so it asks without JavaScript too. */
export function Confirm({
  label,
  warning,
  confirmLabel,
  open,
  onToggle,
  children,
  ...form
}: Props) {
  return (
    <details
      className={styles.confirm}
      open={open}
      onToggle={({ currentTarget }) => onToggle?.(currentTarget.open)}
    >
      <summary className={buttonClass({ variant: 'danger', small: true })}>{label}</summary>
      <Form {...form}>
        <p>{warning}</p>
        {children}
        <div>
          <Submit variant="danger">{confirmLabel}</Submit>
        </div>
      </Form>
    </details>
  );
}
